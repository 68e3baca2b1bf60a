natale = atlas.paper(
    "natale",
    authors="Natale, Hentschel & Nemenman",
    title="Precise spatial memory in local random networks",
)
settings = natale.settings


def memory(passes=0, cutoff=settings.network.cutoff, rates=0):
    """GB for the synapses, in tiles that reach a little past the cutoff, and for trials and rates."""
    neurons = settings.network.neurons
    synapses = neurons**2 * min(1, 3.2 * (cutoff + 3 / neurons**0.5) ** 2)
    trials = max(passes, 1) * settings.sites_per_side**2
    return 0.5 + 1e-9 * (90 * synapses + 400 * trials + 100 * rates * neurons)


samples = settings.trial.duration / settings.fig01.time_step
image = 1e-7 * settings.pixels**2 * len(settings.fig02.sites)

choice = natale.simulate("network_choice", tables=["candidates"], seconds=12, gigabytes=memory())
example = natale.simulate(
    "fig01_example_trial",
    uses=[choice],
    tables=["neurons", "traces", "site"],
    seconds=4,
    gigabytes=memory(rates=samples),
)
bumps = natale.simulate(
    "fig02_bump_shapes",
    uses=[choice],
    tables=["bumps", "examples", "pixels"],
    seconds=12,
    gigabytes=memory() + image + 5e-7 * settings.fig02.bumps,
)
trials = natale.simulate(
    "fig03_trials",
    uses=[choice],
    tables=["trials"],
    seconds=35,
    gigabytes=memory(settings.fig03.passes),
)
long_trials = natale.simulate(
    "fig03_long_trials",
    uses=[choice],
    tables=["long_trials"],
    seconds=25,
    gigabytes=memory(settings.fig03.long_passes),
)
rewired = natale.simulate(
    "rewired_network",
    uses=[choice],
    tables=["rewired_trials", "rewired_state"],
    seconds=5,
    gigabytes=8 * memory() - 3.5,
)
cutoffs = natale.simulate(
    "fig05_cutoffs",
    uses=[choice],
    over={"cutoff": "fig05.cutoffs"},
    tables=["trials", "bumps"],
    seconds=60,
    gigabytes=memory(2 * settings.fig05.passes, max(settings.fig05.cutoffs)),
)
patches = natale.simulate(
    "fig06_patch_sizes",
    uses=[choice],
    over={"radius_in_spacings": "fig06.radii_in_spacings"},
    tables=["trials"],
    seconds=40,
    gigabytes=memory(settings.fig06.passes),
)

natale.figure(
    "fig01_sample_bump",
    uses=[choice, example, bumps, trials, rewired],
    tables=["neurons", "traces", "setup"],
    gigabytes=memory(settings.fig03.passes, 0, samples),
)
natale.figure(
    "fig02_bump_shapes",
    uses=[bumps],
    tables=["examples", "pixels", "bumps"],
    gigabytes=0.5 + image,
)
natale.figure(
    "fig03_precision",
    uses=[trials, long_trials, bumps, rewired],
    tables=["information", "printed"],
    gigabytes=memory(settings.fig03.passes + settings.fig03.long_passes, 0),
)
natale.figure(
    "fig04_coverage",
    uses=[trials, bumps, rewired],
    tables=["centres"],
    gigabytes=memory(settings.fig03.passes, 0),
)
natale.figure(
    "fig05_cutoffs",
    uses=[cutoffs],
    tables=["information", "distances", "tiling", "setup"],
    gigabytes=memory(2 * settings.fig05.passes * len(settings.fig05.cutoffs), 0),
)
natale.figure(
    "fig06_patch_sizes",
    uses=[patches],
    tables=["information", "distances", "agreement", "setup"],
    gigabytes=memory(settings.fig06.passes * len(settings.fig06.radii_in_spacings), 0),
)

natale.measure("benchmark", seconds=55)
natale.measure("scaling", seconds=25)
