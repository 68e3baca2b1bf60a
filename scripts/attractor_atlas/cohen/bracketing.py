"""Finding where a costly test stops holding along a grid."""

from collections.abc import Callable


def last_holding(holds: Callable[[int], bool], size: int, guess: int, known: int = -1) -> int:
    """The last index at which the test holds, or -1, if it holds up to some index and never after.

    It steps outward from `guess` with growing strides, then bisects. The test holds at `known`.
    """
    good, bad, probe, stride = known, size, guess, 1
    while bad - good > 1:
        if not good < probe < bad:
            probe = good + 1 if stride == 1 else (good + bad) // 2
        if holds(probe):
            good, probe = probe, probe + stride
        else:
            bad, probe = probe, probe - stride
        stride *= 2
    return good
