@atlas.paper(
    "natale",
    authors="Natale, Hentschel & Nemenman",
    title="Precise spatial memory in local random networks",
    cover="fig04",
)
def natale(paper):
    settings = paper.settings

    def memory(passes=0, cutoff=settings.network.cutoff, rates=0, neurons=settings.network.neurons):
        """GB for the synapses, in tiles that reach a little past the cutoff, and for trials and rates."""
        synapses = neurons**2 * min(1, 3.2 * (cutoff + 3 / neurons**0.5) ** 2)
        trials = max(passes, 1) * settings.sites_per_side**2
        return 0.5 + 1e-9 * (90 * synapses + 400 * trials + 100 * rates * neurons)

    def rewired_memory():
        """Shuffled synapses rarely share a tile, and a tile takes 256 bytes, twice while it is laid out."""
        neurons = settings.network.neurons
        return memory() + 520e-9 * neurons**2 * min(1 / 64, 3.2 * settings.network.cutoff**2)

    def in_passes(trials):
        return trials / settings.sites_per_side**2

    samples = settings.trial.duration / settings.fig01.time_step
    image = 1e-7 * settings.pixels**2 * len(settings.fig02.sites)
    further, sizes = settings.ensemble, settings.capacity
    further_passes = in_passes(further.trials * (len(further.cutoffs) + 1))
    end_passes = in_passes(3 * settings.fig05.end_trials * len(settings.fig05.end_cutoffs))
    variant_passes = in_passes(
        3 * settings.fig06.variant_trials * len(settings.fig06.variant_radii_in_spacings)
        + 2 * settings.fig06.unselected_trials * settings.fig06.unselected_networks
    )
    size_passes = in_passes(3 * sizes.trials * len(sizes.neurons))

    choice = paper.simulate("network_choice", tables=["candidates"], seconds=5, gigabytes=memory())
    example = paper.simulate(
        "fig01_example_trial",
        uses=[choice],
        tables=["neurons", "traces", "site"],
        seconds=1,
        gigabytes=memory(rates=samples),
    )
    bumps = paper.simulate(
        "fig02_bump_shapes",
        uses=[choice],
        tables=["bumps", "examples", "pixels"],
        seconds=4,
        gigabytes=memory() + image + 5e-7 * settings.fig02.bumps,
    )
    trials = paper.simulate(
        "fig03_trials",
        uses=[choice],
        tables=["trials"],
        seconds=13,
        gigabytes=memory(settings.fig03.passes),
    )
    long_trials = paper.simulate(
        "fig03_long_trials",
        uses=[choice],
        tables=["long_trials"],
        seconds=6,
        gigabytes=memory(settings.fig03.long_passes),
    )
    probes = paper.simulate(
        "fig01_probes",
        uses=[choice],
        tables=["erasures", "pairs", "starts", "distribution_trials"],
        seconds=2,
        gigabytes=memory(in_passes(3 * settings.fig01.distribution_trials)),
    )
    controls = paper.simulate(
        "controls",
        uses=[choice],
        tables=["rewired_trials", "unconnected_trials", "control_states"],
        seconds=2,
        gigabytes=rewired_memory(),
    )
    ensemble = paper.simulate(
        "further_networks",
        over={"network": "ensemble.networks"},
        tables=["further_trials"],
        seconds=3,
        gigabytes=memory(further_passes, max(settings.network.cutoff, *further.cutoffs)),
    )
    cutoffs = paper.simulate(
        "fig05_cutoffs",
        uses=[choice],
        over={"cutoff": "fig05.cutoffs"},
        tables=["trials", "bumps"],
        seconds=14,
        gigabytes=memory(2 * settings.fig05.passes, max(settings.fig05.cutoffs)),
    )
    patches = paper.simulate(
        "fig06_patch_sizes",
        uses=[choice],
        over={"radius_in_spacings": "fig06.radii_in_spacings"},
        tables=["trials"],
        seconds=8,
        gigabytes=memory(settings.fig06.passes),
    )
    ends = paper.simulate(
        "fig05_amplitudes",
        uses=[choice],
        tables=["end_trials", "faint_trials"],
        seconds=4,
        gigabytes=memory(end_passes, max(settings.fig05.end_cutoffs)),
    )
    variants = paper.simulate(
        "fig06_variants",
        uses=[choice],
        tables=["variant_trials", "unselected_trials"],
        seconds=5,
        gigabytes=memory(variant_passes),
    )
    growth = paper.simulate(
        "capacity_growth",
        over={"network": "capacity.networks"},
        tables=["trials"],
        seconds=2,
        gigabytes=memory(size_passes, neurons=max(settings.network.neurons, *sizes.neurons)),
    )

    paper.figure(
        "fig01_sample_bump",
        uses=[choice, example, bumps, trials, probes, controls],
        tables=["neurons", "traces", "setup"],
        gigabytes=memory(settings.fig03.passes, 0, samples),
    )
    paper.figure(
        "fig02_bump_shapes",
        uses=[bumps],
        tables=["examples", "pixels", "bumps"],
        gigabytes=0.5 + image,
    )
    paper.figure(
        "fig03_precision",
        uses=[trials, long_trials, bumps, controls, ensemble],
        tables=["information", "printed"],
        gigabytes=memory(
            settings.fig03.passes + settings.fig03.long_passes + further.networks * further_passes, 0
        ),
    )
    paper.figure(
        "fig04_coverage",
        uses=[trials, long_trials, bumps, controls],
        tables=["centres", "attractors"],
        gigabytes=memory(settings.fig03.passes + settings.fig03.long_passes, 0),
    )
    fig05 = paper.figure(
        "fig05_cutoffs",
        uses=[cutoffs, ensemble, ends, controls],
        tables=[
            "information",
            "distances",
            "tiling",
            "setup",
            "further",
            "mean",
            "ends",
            "printed",
            "cutoff_distances",
        ],
        gigabytes=memory(
            2 * settings.fig05.passes * len(settings.fig05.cutoffs)
            + further.networks * further_passes
            + end_passes,
            0,
        ),
    )
    fig06 = paper.figure(
        "fig06_patch_sizes",
        uses=[patches, variants],
        tables=["information", "distances", "agreement", "setup", "variants", "patch_distances"],
        gigabytes=memory(settings.fig06.passes * len(settings.fig06.radii_in_spacings) + variant_passes, 0),
    )
    paper.figure(
        "capacity_growth",
        uses=[growth],
        tables=["information", "fits"],
        gigabytes=memory(sizes.networks * size_passes, 0),
    )
    paper.figure("distances_from_sites", uses=[fig05, fig06], tables=["cutoffs", "ends", "patches"])

    paper.measure("benchmark", seconds=55)
    paper.measure("scaling", seconds=25)
