"""Words and ticks on a panel."""

from matplotlib.axes import Axes
from matplotlib.ticker import LogLocator, NullLocator

from attractor_atlas.drawing.style import GREY, SMALL


def ours(axes: Axes, title: str = "") -> None:
    """Marks a panel that the paper does not have."""
    axes.set_title(f"ours: {title}" if title else "ours", size=SMALL, color=GREY, loc="right")


def missing(axes: Axes, why: str, height: float = 0.5) -> None:
    """Says why data is absent."""
    box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}
    axes.text(0.5, height, why, transform=axes.transAxes, ha="center", va="center", size=SMALL, bbox=box)


def log_axis(axes: Axes, which: str, steps: tuple[float, ...] = (1,)) -> None:
    """A logarithmic `x` or `y` axis with plain numbers, at these steps of each decade only."""
    axes.set(**{f"{which}scale": "log"})
    axis = axes.xaxis if which == "x" else axes.yaxis
    axis.set_major_locator(LogLocator(subs=steps))
    axis.set_major_formatter("{x:g}")
    axis.set_minor_locator(NullLocator())
