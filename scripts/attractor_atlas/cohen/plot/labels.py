"""The symbols and colours that this paper's figures share."""

from attractor_atlas.drawing.style import BLUE, GREEN, ORANGE

LOAD = r"load $\alpha$"
CRITICAL_LOAD = r"critical load $\alpha_\mathrm{S}$"
BEST_LOAD = r"best $\alpha_\mathrm{S}$"
ROW_SUM = r"row sum $N\langle W\rangle$"
ROW_NORM = r"row norm $\sqrt{N\langle W^2\rangle}$"
AXES = {"exponent": "exponent $n$", "smoothness": r"smoothness $\sigma$", "threshold": r"threshold $\theta$"}
SYMBOLS = {
    "exponent": "n",
    "smoothness": r"\sigma",
    "threshold": r"\theta",
    "variation": r"\mathrm{CV}",
    "sparseness": "f",
    "neurons": "N",
    "load": r"\alpha",
}
EIGENVALUES = {
    "bulk": (r"\lambda_\mathrm{bulk}", BLUE),
    "average": (r"\lambda_\mathrm{ave}", GREEN),
    "memory": (r"\lambda_\mathrm{mem}", ORANGE),
}


def stating(**values: float) -> str:
    """Such as `n = 1, σ = 4`."""
    return ", ".join(rf"${SYMBOLS[name]}={value:g}$" for name, value in values.items())


def plain_number(value: float, _: float | None = None) -> str:
    """A tick's label with no power of ten, for logarithmic axes."""
    return f"{value:g}".replace("-", "−")
