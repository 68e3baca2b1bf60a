"""A finished figure, which looks and saves the same whatever matplotlib's settings are by then."""

import io
from pathlib import Path
from typing import Any, cast

import matplotlib as mpl
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter
from matplotlib.transforms import Bbox

from attractor_atlas import __version__

_NOTEBOOK_DPI = 130


class Sheet(Figure):
    """matplotlib reads its settings again when it draws ticks, finds fonts and saves."""

    parameters: dict[Any, Any]
    page: Bbox | None
    """In inches, if a note lies below the figure."""
    provenance: str

    @classmethod
    def of(cls, figure: Figure, page: Bbox | None, provenance: str) -> "Sheet":
        """The same object, tied to the settings in force. A user's plot step may have made it in any way."""
        figure.__class__ = cls
        sheet = cast(Sheet, figure)
        sheet.parameters = {key: value for key, value in dict.items(mpl.rcParams) if key != "backend"}
        sheet.page, sheet.provenance = page, provenance
        return sheet

    def draw(self, renderer: Any) -> None:
        """As `Figure.draw`."""
        with mpl.rc_context(self.parameters):
            super().draw(renderer)

    def savefig(self, fname: Any, **options: Any) -> None:
        """As `Figure.savefig`, with the provenance and without the date."""
        suffix = Path(fname).suffix[1:] if isinstance(fname, str | Path) else ""
        maker = f"attractor-atlas {__version__}"
        metadata = {
            "pdf": {"Creator": maker, "Subject": self.provenance, "CreationDate": None},
            "png": {"Software": maker, "Description": self.provenance},
            "svg": {"Creator": maker, "Description": self.provenance, "Date": None},
        }.get((options.get("format") or suffix or "png").lower())
        options = {"metadata": metadata, "bbox_inches": self.page, **options}
        with mpl.rc_context(self.parameters):
            super().savefig(fname, **options)

    def _repr_png_(self) -> bytes:
        """For a notebook that has not loaded pyplot."""
        self.savefig(picture := io.BytesIO(), format="png", dpi=_NOTEBOOK_DPI)
        return picture.getvalue()


def lay_out(figure: Figure) -> None:
    """Places the axes for the figure's present size and text."""
    FigureCanvasAgg(figure)
    if engine := figure.get_layout_engine():
        engine.execute(figure)


def freeze_layout(figure: Figure) -> None:
    """Lays out once, where each format would otherwise do it again."""
    lay_out(figure)
    figure.set_layout_engine(None)
    # Mathtext is slow, so only an axis with a power of ten gets it.
    for axes in figure.axes:
        for formatter in (axes.xaxis.get_major_formatter(), axes.yaxis.get_major_formatter()):
            if isinstance(formatter, ScalarFormatter) and formatter.get_offset():
                formatter.set_useMathText(True)
