"""Words on a panel: that it is our addition, or that it has nothing to show."""

from matplotlib.axes import Axes

from attractor_atlas.drawing.style import GREY, SMALL


def ours(axes: Axes, title: str = "") -> None:
    """Marks a panel that the paper does not have."""
    axes.set_title(f"ours: {title}" if title else "ours", size=SMALL, color=GREY, loc="right")


def missing(axes: Axes, why: str, height: float = 0.5) -> None:
    """Says why data is absent."""
    box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}
    axes.text(0.5, height, why, transform=axes.transAxes, ha="center", va="center", size=SMALL, bbox=box)
