"""`attractor-atlas export` and `settings`: one built figure, from a terminal."""

import sys
import warnings
from pathlib import Path

from matplotlib.backend_bases import FigureCanvasBase

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.trees import as_text
from attractor_atlas.reporting.figures import figure
from attractor_atlas.reporting.terminal import build_parser, print_wrapped


def export(arguments: list[str]) -> None:
    """An earlier file of that name is replaced only once the new one is whole."""
    parser = build_parser("export")
    parser.add_argument("figure", help="such as darshan/fig04")
    parser.add_argument("--panel", help="a letter; all panels if left out")
    parser.add_argument("--style", help="talk, poster or a .mplstyle file")
    parser.add_argument("--width", type=float, help="in inches")
    parser.add_argument("--output", "-o", type=Path, help="a .svg, .pdf or .png file")
    asked = parser.parse_args(arguments)
    built = figure(asked.figure, directory=asked.directory, scale=asked.scale)
    path = asked.output or Path("-".join(filter(None, [*built.name.split("/"), asked.panel])) + ".svg")
    if (suffix := path.suffix[1:].lower()) not in FigureCanvasBase.get_supported_filetypes():
        raise AtlasError(f"Cannot tell the format of {path}; end its name with .svg, .pdf or .png.")
    with warnings.catch_warnings(record=True) as cautions:
        drawn = built.draw(asked.panel, asked.style, asked.width)
    with replacing(path) as partial:
        drawn.savefig(partial, format=suffix)
    for caution in cautions:
        print(caution.message, file=sys.stderr)
    print(f"Wrote {path}, {drawn.get_figwidth():.1f} × {drawn.get_figheight():.1f} inches.")


def print_settings(arguments: list[str]) -> None:
    """Every value behind a figure, with its meaning and origin."""
    parser = build_parser("settings")
    parser.add_argument("figure", help="such as darshan/fig04")
    asked = parser.parse_args(arguments)
    built = figure(asked.figure, directory=asked.directory, scale=asked.scale)
    print(f"{built.name} at the {built.scale} scale, seed {built.seed}\n")
    for row in built.settings.itertuples():
        origin = row.origin if row.value == row.default else f"{row.origin} default: {as_text(row.default)}"
        tried = f"; also tried: {' and '.join(map(as_text, row.range))}" if row.range else ""
        meaning = ", ".join(filter(None, [row.symbol, row.meaning]))
        lines = [("", f"{row.key} = {as_text(row.value)}"), ("    ", f"{meaning} ({origin.strip()}{tried})")]
        print_wrapped(lines[: 1 + bool(origin)])
