"""A measurement as a small graphic: its values over seeds and variants, against the range that passes."""

import math
from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from attractor_atlas.pipeline.judging.variants import Varied
from attractor_atlas.reporting.statements import format_measured, format_range

_WIDTH, _MARGIN = 170, 24


def gauge(row: Any, variants: Sequence[Varied] = ()) -> Markup:
    """Inline SVG. The band passes, the dot is this build, the bar spans the seeds, and × is the control.

    Each variant is a tick above the line. Those far beyond the other marks stand at the edge.
    """
    bounds = sorted({at for at in (row.criterion_low, row.criterion_high) if math.isfinite(at)})
    if not (bounds and math.isfinite(row.measured)):
        return Markup()
    marks = [at for at in (row.measured, row.low, row.high, row.control, *bounds) if math.isfinite(at)]
    varied = [one for one in variants if not math.isnan(one.measured)]
    reach = 3 * (max(marks) - min(marks)) or math.inf
    marks += [one.measured for one in varied if abs(one.measured - row.measured) < reach]
    least, most = min(marks), max(marks)

    def x(value: float) -> float:
        share = (value - least) / (most - least) if most > least else 0.5 if value == most else value
        return round(min(max(_MARGIN + share * (_WIDTH - 2 * _MARGIN), 0), _WIDTH), 1)

    left = x(row.criterion_low) if math.isfinite(row.criterion_low) else 0
    right = x(row.criterion_high) if math.isfinite(row.criterion_high) else _WIDTH
    parts = [
        f'<rect x="{left}" y="1" width="{max(right - left, 1):.1f}" height="14"/><path d="M0 8H{_WIDTH}"/>'
    ]
    is_crowded = len(bounds) == 2 and right - left < 40
    for bound, side in zip(bounds, ["end", "start"] if is_crowded else ["middle"] * 2, strict=False):
        parts.append(f'<path d="M{x(bound)} 0V17"/>')
        number = f"&#8201;{format_measured(bound, 3)}&#8201;"
        parts.append(f'<text x="{x(bound)}" y="27" text-anchor="{side}">{number}</text>')
    for one in varied:
        tick = Markup('<path class="variant{}" d="M{} -3V6"><title>{} = {}: {}</title></path>')
        differs = " changed" * (one.passes != (row.verdict == "reproduced"))
        parts.append(tick.format(differs, x(one.measured), one.key, one.value, format_measured(one.measured)))
    if row.high > row.low:
        parts.append(f'<path class="seeds" d="M{x(row.low)} 8H{x(row.high)}"/>')
    if not math.isnan(row.control):
        parts.append(f'<path class="control" d="M{x(row.control) - 3.5:.1f} 4.5l7 7m0 -7l-7 7"/>')
    parts.append(f'<circle cx="{x(row.measured)}" cy="8" r="3.5"/>')
    label = f"{format_range(row) or format_measured(row.measured)}, against the criterion {row.criterion}"
    opening = Markup('<svg class="gauge" viewBox="0 0 {} 29" role="img" aria-label="{}">').format(
        _WIDTH, label
    )
    return opening + Markup("".join(parts) + "</svg>")
