natale = atlas.paper(
    "natale",
    authors="Natale, Hentschel & Nemenman",
    title="Precise spatial memory in local random networks",
)


def natale_gigabytes(passes=0, cutoff=natale.settings.network.cutoff, rates=0):
    """For the synapses, in tiles that reach a little past the cutoff, and the recorded trials and rates."""
    neurons = natale.settings.network.neurons
    synapses = neurons**2 * min(1, 3.2 * (cutoff + 3 / neurons**0.5) ** 2)
    trials = max(passes, 1) * natale.settings.sites_per_side**2
    return 0.5 + 1e-9 * (90 * synapses + 400 * trials + 100 * rates * neurons)


natale_samples = natale.settings.trial.duration / natale.settings.fig01.time_step
natale_image = 1e-7 * natale.settings.pixels**2 * len(natale.settings.fig02.sites)

natale_choice = natale.simulate(
    "network_choice", tables=["candidates"], seconds=10, gigabytes=natale_gigabytes()
)
natale_example = natale.simulate(
    "fig01_example_trial",
    uses=[natale_choice],
    tables=["neurons", "traces", "site"],
    seconds=3,
    gigabytes=natale_gigabytes(rates=natale_samples),
)
natale_bumps = natale.simulate(
    "fig02_bump_shapes",
    uses=[natale_choice],
    tables=["bumps", "examples", "pixels"],
    seconds=10,
    gigabytes=natale_gigabytes() + natale_image + 5e-7 * natale.settings.fig02.bumps,
)
natale_trials = natale.simulate(
    "fig03_trials",
    uses=[natale_choice],
    tables=["trials"],
    seconds=35,
    gigabytes=natale_gigabytes(natale.settings.fig03.passes),
)
natale_long_trials = natale.simulate(
    "fig03_long_trials",
    uses=[natale_choice],
    tables=["long_trials"],
    seconds=32,
    gigabytes=natale_gigabytes(natale.settings.fig03.long_passes),
)
natale_cutoffs = natale.simulate(
    "fig05_cutoffs",
    uses=[natale_choice],
    over={"cutoff": "fig05.cutoffs"},
    tables=["trials", "bumps"],
    seconds=15,
    gigabytes=natale_gigabytes(2 * natale.settings.fig05.passes, max(natale.settings.fig05.cutoffs)),
)
natale_patches = natale.simulate(
    "fig06_patch_sizes",
    uses=[natale_choice],
    over={"radius_in_spacings": "fig06.radii_in_spacings"},
    tables=["trials"],
    seconds=10,
    gigabytes=natale_gigabytes(natale.settings.fig06.passes),
)

natale.figure(
    "fig01_sample_bump",
    uses=[natale_choice, natale_example, natale_bumps, natale_trials],
    tables=["neurons", "traces", "setup"],
    gigabytes=natale_gigabytes(natale.settings.fig03.passes, 0, natale_samples),
)
natale.figure(
    "fig02_bump_shapes",
    uses=[natale_bumps],
    tables=["examples", "pixels", "bumps"],
    gigabytes=0.5 + natale_image,
)
natale.figure(
    "fig03_precision",
    uses=[natale_trials, natale_long_trials],
    tables=["information", "printed"],
    gigabytes=natale_gigabytes(natale.settings.fig03.passes + natale.settings.fig03.long_passes, 0),
)
natale.figure(
    "fig04_coverage",
    uses=[natale_trials, natale_bumps],
    tables=["centres"],
    gigabytes=natale_gigabytes(natale.settings.fig03.passes, 0),
)
natale.figure(
    "fig05_cutoffs",
    uses=[natale_cutoffs],
    tables=["information", "distances", "tiling", "setup"],
    gigabytes=natale_gigabytes(2 * natale.settings.fig05.passes * len(natale.settings.fig05.cutoffs), 0),
)
natale.figure(
    "fig06_patch_sizes",
    uses=[natale_patches],
    tables=["information", "distances", "agreement", "setup"],
    gigabytes=natale_gigabytes(
        natale.settings.fig06.passes * len(natale.settings.fig06.radii_in_spacings), 0
    ),
)

natale.measure("benchmark", seconds=55)
natale.measure("scaling", seconds=25)
