"""Fig 2: the error against the delay, and against each kind of damage."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.recall.analyse.summaries import CURVE_TOLERANCES, damage_sweep, error_curves, exponent
from attractor_atlas.recall.damage import KINDS
from attractor_atlas.recall.settings import Settings, TypicalDamage

_TRANSIENT = 30  # τ in which a cue settles onto the attractor


def run(settings: Settings, trials: pd.DataFrame) -> Analysis:
    damaged = damage_sweep(trials, settings.delay, settings.fig02)
    weak = rows(trials, kind="noise", level=settings.weak_noise)
    waited = weak[weak["delay"].isin(settings.fig02.delays)]
    sweeps = [waited.assign(varied="delay", value=waited["delay"].astype(float))]
    for kind in KINDS:
        chosen = damaged[damaged["kind"].isin(["none", kind])]
        sweeps.append(chosen.assign(varied=kind, value=chosen["level"]))
    curves = error_curves(pd.concat(sweeps), ["model", "neurons", "varied", "value"])
    setup = pd.DataFrame({"delay": [settings.delay], "weak_noise": [settings.weak_noise]})
    findings = [*_growth(curves), *_motion(curves, settings.typical_damage), _losses(damaged)]
    return Analysis({"curves": curves, "setup": setup}, findings, CURVE_TOLERANCES)


def _growth(curves: pd.DataFrame) -> Iterator[Claim]:
    late = rows(curves, varied="delay").query(f"value >= {_TRANSIENT}")
    for name in curves["model"].unique():
        yield Claim(
            "growth",
            statement="How fast weak noise wears a memory away: an exponent of 0.5 is diffusion",
            quantity=f"exponent of the error against delays from {_TRANSIENT} τ on, {name}",
            measured=exponent(rows(late, model=name), "value"),
            tolerance=Tolerance(absolute=0.15),
        )


def _motion(curves: pd.DataFrame, typical: TypicalDamage) -> Iterator[Claim]:
    for kind, level in vars(typical).items():
        static, moving = (
            lookup(curves, "error", model=name, varied=kind, value=level)
            for name in ("spalla_static", "spalla_moving")
        )
        yield Claim(
            "motion",
            statement="What a bump gains by moving, if its reader knows the time",
            quantity=f"error of the static bump over that of the moving one, under the typical {kind}",
            measured=static / moving,
            tolerance=Tolerance(relative=0.1),
        )


def _losses(damaged: pd.DataFrame) -> Claim:
    return Claim(
        "lost",
        statement="How often a network diverges or falls silent",
        quantity="share of the trials of panels B to D that are scored at chance",
        measured=damaged["lost"].mean(),
        tolerance=Tolerance(absolute=0.005),
    )
