"""The networks with binary gates: dh/dt = σ ⊙ (−h + J (φ ⊙ r)), where φ = tanh(g h)."""

import warnings
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.numerics.arrays import (
    Array,
    Seed,
    checked_array,
    checked_square,
    generator,
    require_number,
)

_AT_REST = 1e-4


@dataclass(frozen=True, eq=False)
class GatedNetwork:
    """The gRNN of Eq 1 with α = ∞: a unit is active where W h + b > 0, and r = 1."""

    coupling: Array
    """J. Row i feeds unit i."""
    gating: Array
    """W."""
    _: KW_ONLY
    gain: float
    """g."""
    bias: float | Array = 0.0
    """b: one number, or one for each unit."""
    notch_width: float | None = None
    """β. If given, a unit is frozen only where |W h + b| ≤ β/2 (Eq D2)."""
    gates_are_held: bool = False
    """Whether it is from `with_partition`."""

    gates_read_rates: ClassVar[bool] = False

    def __post_init__(self) -> None:
        coupling = checked_square("coupling", self.coupling)
        gating = checked_array("gating", self.gating, coupling.shape)
        bias = checked_array("bias", self.bias, (len(coupling),) if np.ndim(self.bias) else ())
        require_number("gain", self.gain, above=0)
        if self.notch_width is not None:
            require_number("notch_width", self.notch_width, at_least=0)
        arrays = {"coupling": coupling, "gating": gating, "bias": np.broadcast_to(bias, len(coupling))}
        for name, values in arrays.items():
            private = np.array(values, dtype=float, order="C")
            private.flags.writeable = False  # cached properties depend on it
            object.__setattr__(self, name, private)

    @classmethod
    def random(cls, rng: Seed, neurons: int, **parameters: Any) -> Self:
        """The paper's ensemble: J and W are independent and Gaussian, with variance 1/N."""
        draws = generator(rng)
        return cls(gaussian_matrix(draws, neurons), gaussian_matrix(draws, neurons), **parameters)

    @property
    def neurons(self) -> int:
        """N."""
        return len(self.coupling)

    @cached_property
    def gating_norms(self) -> Array:
        """The length of each row of W."""
        return np.linalg.norm(self.gating, axis=1)

    @cached_property
    def wall_normals(self) -> Array:
        """The rows of W at unit length, in single precision. A row of zeros stays so."""
        return (self.gating / np.where(self.gating_norms > 0, self.gating_norms, 1)[:, None]).astype(
            np.float32
        )

    @cached_property
    def output_scales(self) -> Array:
        """r on an active unit and on a frozen one (columns), when 0 to N units are active (rows)."""
        return np.ones((self.neurons + 1, 2))

    def checked_state(self, state: ArrayLike) -> Array:
        """A copy of `state` as N floats, or a ValueError."""
        return checked_array("state", state, (self.neurons,)).astype(float)

    def rates(self, state: ArrayLike) -> Array:
        """φ(h)."""
        return np.tanh(self.gain * self.checked_state(state))

    def slopes(self, state: ArrayLike) -> Array:
        """φ'(h)."""
        return self.gain * (1 - self.rates(state) ** 2)

    def active(self, state: ArrayLike) -> Array:
        """σ, as booleans: of one state, or of each row of a trajectory's states."""
        shape = (None, self.neurons) if np.ndim(state) == 2 else (self.neurons,)
        states = checked_array("state", state, shape).astype(float, copy=False)
        source = np.tanh(self.gain * states) if self.gates_read_rates else states
        argument = source @ self.gating.T + self.bias
        return argument > 0 if self.notch_width is None else np.abs(argument) > self.notch_width / 2

    def output_scale(self, state: ArrayLike) -> Array:
        """r, for each unit."""
        active = self.active(self.checked_state(state))
        on_active, on_frozen = self.output_scales[active.sum()]
        return np.where(active, on_active, on_frozen)

    def velocity(self, state: ArrayLike) -> Array:
        """dh/dt with no input."""
        outputs = self.rates(state) * self.output_scale(state)
        return self.active(state) * (self.coupling @ outputs - self.checked_state(state))

    def warn_unless_at_rest(self, state: ArrayLike) -> None:
        """For results that mean what they say only at a fixed point."""
        if (speed := np.abs(self.velocity(state)).max()) > _AT_REST:
            message = f"this state is not a fixed point (|dh/dt| reaches {speed:.2g}); `settle` it first"
            warnings.warn(message, RuntimeWarning, stacklevel=3)

    def with_partition(self, active: ArrayLike) -> Self:
        """The same network with its gates held: open where `active` is true, and shut elsewhere."""
        is_open = checked_array("active", active, (self.neurons,)) != 0
        return replace(
            self, gating=np.zeros_like(self.gating), bias=1.0 * is_open, notch_width=None, gates_are_held=True
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class SelfStabilisedNetwork(GatedNetwork):
    """The ssRNN of Eq 7. Its gates read φ, and r is γG(1 − μ) on active units and γμ on frozen ones."""

    output_gain: float = 1.0
    """γ."""
    active_gain: float = 1.0
    """G."""

    gates_read_rates: ClassVar[bool] = True

    def __post_init__(self) -> None:
        super().__post_init__()
        require_number("output_gain", self.output_gain, above=0)
        require_number("active_gain", self.active_gain, above=0)

    @cached_property
    def output_scales(self) -> Array:
        """r on an active unit and on a frozen one (columns), when 0 to N units are active (rows)."""
        active_fraction = np.linspace(0, 1, self.neurons + 1)
        return self.output_gain * np.column_stack([self.active_gain * (1 - active_fraction), active_fraction])
