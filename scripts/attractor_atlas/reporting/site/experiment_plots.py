"""One measurement against the keys that an experiment varies."""

import io
import textwrap
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import log_ticks
from attractor_atlas.drawing.style import BLACK, GREEN, PALETTE, house_style, new_figure
from attractor_atlas.pipeline.settings.experiments import short_names
from attractor_atlas.pipeline.settings.trees import describe

_MARKERS = "os^Dv<"
_MOST_TICKS = 8
_DIGITS: dict[str, Any] = {"size": 5.5, "va": "center"}


class Grid(NamedTuple):
    """By varied key, as in the table of measurements."""

    values: dict[str, list[Any]]
    defaults: dict[str, Any]

    @property
    def keys(self) -> list[str]:
        """Those to plot against. Seeds are a spread, unless nothing else moves."""
        moving = [key for key, values in self.values.items() if len(values) > 1]
        return [key for key in moving if key != "seed"] or moving


def measurement_plot(rows: pd.DataFrame, grid: Grid, default: float) -> bytes:
    """SVG, with a panel for each key and a line for each combination of the other keys."""
    with house_style({"text.parse_math": False, "axes.formatter.useoffset": False}):
        _figure(rows, grid, default).savefig(file := io.BytesIO(), format="svg", metadata={"Date": None})
    return file.getvalue()


def _figure(rows: pd.DataFrame, grid: Grid, default: float) -> Figure:
    figure = new_figure(0.6 + 2.7 * len(grid.keys), 2.3)
    panels = figure.subplots(1, len(grid.keys), sharey=True, squeeze=False)[0]
    rows = rows[np.isfinite(rows["measured"])]
    for axes, key in zip(panels, grid.keys, strict=True):
        _draw_panel(axes, rows, key, grid, default)
    if len(rows):
        _shade_criterion(panels, rows, default)
    for axes in panels:
        if axes.get_legend_handles_labels()[0]:
            axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2)
    panels[0].set_ylabel("measured")
    return figure


def _draw_panel(axes: Axes, rows: pd.DataFrame, key: str, grid: Grid, default: float) -> None:
    places = _lay_out(axes, grid.values[key], grid.defaults[key])
    others = [other for other in grid.keys if other != key]
    lines = list(rows.groupby(others, sort=False)) if others else [((), rows)]
    for index, (combination, line) in enumerate(lines):
        # Past the palette's colours, single lines can no longer be told apart.
        style = index if len(lines) <= len(_MARKERS) else 0
        label = describe(dict(zip(short_names(others).values(), np.array(combination, object), strict=True)))
        x, colour = line[key].map(places).astype(float), PALETTE[style]
        spread = line["measured"].groupby(x).agg(["min", "mean", "max"])
        axes.vlines(spread.index, spread["min"], spread["max"], color=colour, linewidth=3, alpha=0.3)
        axes.plot(x, line["measured"], ".", color=colour, markersize=2.5)
        if key != "seed" and 1 < len(grid.values.get("seed", [])) * len(lines) <= _MOST_TICKS:
            for place, seed, value in zip(x, line["seed"], line["measured"], strict=True):
                beside = 4 + 4 * grid.values["seed"].index(seed), 0
                axes.annotate(str(seed), (place, value), beside, textcoords="offset points", **_DIGITS)
        joined = "" if key == "seed" else "-"
        named = label if len(lines) <= len(_MARKERS) else ""
        axes.plot(spread.index, spread["mean"], _MARKERS[style] + joined, color=colour, label=named)
    if grid.defaults[key] in places:
        axes.axvline(places[grid.defaults[key]], color=BLACK, linestyle="--", linewidth=0.7, label="default")
        axes.plot(places[grid.defaults[key]], default, "D", color=BLACK, markerfacecolor="none", zorder=4)
    axes.set_xlabel(key)


def _lay_out(axes: Axes, values: list[Any], default: Any) -> dict[Any, float]:
    """Sets up the x axis, and returns the place of each value and of the default one."""
    values = list(dict.fromkeys(values if default is None else [*values, default]))
    if isinstance(values[0], str):
        step = -(-len(values) // _MOST_TICKS)
        labels = [textwrap.fill(value, 16, max_lines=3) for value in values[::step]]
        axes.set_xticks(range(0, len(values), step), labels, rotation=0 if len(labels) < 4 else 45)
        axes.set_xlim(-0.5, len(values) - 0.5)
        return {value: place for place, value in enumerate(values)}
    if len(values) <= _MOST_TICKS and min(values) > 0 and max(values) >= 4 * min(values):
        log_ticks(axes, "x", sorted(values))
    elif len(values) <= _MOST_TICKS:
        axes.set_xticks(sorted(values))
    return {value: value for value in values}


def _shade_criterion(panels: Any, rows: pd.DataFrame, default: float) -> None:
    """A criterion that moves with the settings has no one band, and is left to the table."""
    bounds = rows[["criterion_low", "criterion_high"]].drop_duplicates()
    if len(bounds) > 1 or bounds.isna().all(axis=None):
        return
    low, high = bounds.iloc[0]
    shown = [*rows["measured"], *bounds.iloc[0].dropna(), *[default] * bool(np.isfinite(default))]
    margin = 0.1 * (np.ptp(shown) or 1)
    bottom, top = min(shown) - margin, max(shown) + margin
    for axes in panels:
        span = bottom if np.isnan(low) else low, top if np.isnan(high) else high
        axes.axhspan(
            *span, facecolor=(GREEN, 0.12), edgecolor=GREEN, linestyle=":", zorder=0, label="criterion"
        )
        axes.set_ylim(bottom, top)
