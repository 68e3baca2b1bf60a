"""The steps on a user's settings: a single point on each grid, with and without bumps."""

import importlib
import inspect
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

from attractor_atlas.natale.analyse.outcomes import information_in, short_chains
from attractor_atlas.natale.protocol import site_grid
from attractor_atlas.natale.simulations import network_choice
from attractor_atlas.pipeline.engine.recipe import as_values
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.pipeline.streams import Streams

ROOT = Path(__file__).parents[2]
TINY = {
    "network": {"neurons": 500, "cutoff": 0.15},
    "candidates": 2,
    "trial": {"patch_radius": 0.15},
    "sites_per_side": 3,
    "pixels": 30,
    "control_trials": 2,
    "control_bumps": 1,
    "ensemble": {"networks": 1, "trials": 4, "cutoffs": [0.1]},
    "fig01": {"time_step": 10, "probes": 1, "random_starts": 1, "distribution_trials": 4},
    "fig02": {"bumps": 3},
    "fig03": {"passes": 1, "decimals": [3]},
    "fig05": {"cutoffs": [0.1], "bumps": 2, "end_cutoffs": [0.1], "end_trials": 4},
    "fig06": {
        "radii_in_spacings": [2],
        "variant_radii_in_spacings": [2],
        "variant_trials": 4,
        "unselected_networks": 1,
    },
    "capacity": {"neurons": [250, 500], "networks": 1, "trials": 4},
}
SINGLE_JOBS = [
    "controls",
    "fig01_example_trial",
    "fig01_probes",
    "fig02_bump_shapes",
    "fig03_trials",
    "fig03_long_trials",
    "fig05_amplitudes",
    "fig06_variants",
]


def settings_with(changes):
    return as_values(load_config(ROOT, ROOT, flags={"natale": changes}).papers["natale"])


def call(step, **offered):
    run = importlib.import_module(f"attractor_atlas.natale.{step}").run
    return run(**{name: offered[name] for name in inspect.signature(run).parameters})


def figure_inputs(settings):
    """The tables that the rule file gives each figure."""
    common = {"settings": settings, "streams": Streams(0, "natale")}
    common |= call("simulations.network_choice", **common)

    def simulated(step, **point):
        tables = call(f"simulations.{step}", **common, **point)
        return {name: table.assign(**point) for name, table in tables.items()}

    main = common | simulated("further_networks", network=0)
    for step in SINGLE_JOBS:
        main |= simulated(step)
    for figure in ("fig01_sample_bump", "fig02_bump_shapes", "fig03_precision", "fig04_coverage"):
        yield figure, main
    sweeps = {
        "fig05_cutoffs": main | simulated("fig05_cutoffs", cutoff=0.1),
        "fig06_patch_sizes": main | simulated("fig06_patch_sizes", radius_in_spacings=2),
    }
    yield from sweeps.items()
    fig05, fig06 = (call(f"analyse.{figure}", **inputs).tables for figure, inputs in sweeps.items())
    yield "distances_from_sites", main | fig05 | fig06
    yield "capacity_growth", common | simulated("capacity_growth", network=0)


@pytest.mark.parametrize(("mean_rate", "outcome"), [(0.16, "bump"), (0.001, "none")])
def test_every_figure_and_claim_comes_out_and_no_table_holds_nan(mean_rate, outcome):
    identifiers = set()
    for figure, inputs in figure_inputs(settings_with(TINY | {"dynamics": {"mean_rate": mean_rate}})):
        assert outcome in set(inputs["trials"]["outcome"])
        analysis = call(f"analyse.{figure}", **inputs)
        identifiers |= {f"natale.{figure.partition('_')[0]}.{one.name}" for one in analysis.claims}
        tables = [
            table
            for table in [*inputs.values(), *analysis.tables.values()]
            if isinstance(table, pd.DataFrame)
        ]
        assert not any(table.isna().any(axis=None) for table in tables)
        assert isinstance(call(f"plot.{figure}", **analysis.tables), Figure)
    released = (ROOT / "tests/promises/released/claim_ids.txt").read_text().split()
    assert {name for name in released if name.startswith("natale.")} <= identifiers


def test_a_short_chain_estimates_the_information_of_a_whole_pass():
    """Of 256 equally likely labels, 600 trials alone show a third of a bit too little."""
    sites = np.random.default_rng(0).permutation(site_grid(96))[:600]
    x, y = (np.floor(16 * sites + 1e-9) / 16).T
    trials = pd.DataFrame({"chain": 0, "site": np.arange(600), "x": x, "y": y, "outcome": "bump"})
    assert information_in(trials, 2)["bits"] < 7.75
    assert short_chains(trials, ["chain"], 2, 96**2)["bits"].item() == pytest.approx(8, abs=0.1)


@pytest.mark.parametrize(("mean_rate", "outcomes"), [(0.001, ["uniform"]), (0.16, ["bump", "bump"])])
def test_the_search_stops_at_a_uniform_network_or_falls_back_on_the_first(mean_rate, outcomes):
    settings = settings_with(TINY | {"dynamics": {"mean_rate": mean_rate}})
    candidates = network_choice.run(settings, Streams(0, "natale"))["candidates"]
    assert candidates["outcome"].tolist() == outcomes
    assert candidates.loc[candidates["selected"], "candidate"].tolist() == [0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"trial": {"duration": 2}}, "stimulus_duration"),
        ({"dynamics": {"threshold": 500}}, "underflows"),
        ({"fig03": {"long_duration": 1}}, "long_duration"),
    ],
)
def test_settings_that_contradict_each_other_are_refused(changes, message):
    with pytest.raises(AtlasError, match=message):
        settings_with(changes)
