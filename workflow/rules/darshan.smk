@atlas.paper(
    "darshan",
    authors="Darshan & Rivkind",
    title="Learning to represent continuous variables in heterogeneous neural networks",
    cover="fig06",
)
def darshan(paper):
    settings = paper.settings

    def memory(neurons, states=0, matrices=1, steps=0):
        """GB for float32 N x N matrices, the work arrays of so many states, and the records of so many Euler steps."""
        states += settings.samples + settings.angles
        return 0.6 + 1e-9 * (4 * matrices * neurons**2 + 80 * states * neurons + 200 * steps)

    neurons, per_time = settings.neurons, 1 / settings.time_step

    ensemble = settings.ensemble
    rings = paper.simulate(
        "ring_ensemble",
        tables=["responses", "marginal_eigenvalues", "drifts", "untrained_drifts"],
        over={"network": "ensemble.networks"},
        seconds=7,
        gigabytes=memory(
            ensemble.neurons,
            (len(ensemble.sample_counts) + 2) * ensemble.drift_angles + sum(ensemble.sample_counts),
        ),
    )

    sparse = settings.fig04.sparse
    large = paper.simulate(
        "fig04_large_ring",
        tables=["sparse_errors", "approaches", "targets", "large_population"],
        seconds=8,
        gigabytes=memory(
            sum(size**2 for size in {sparse.neurons, settings.fig02.large_neurons}) ** 0.5,
            sparse.samples + sparse.angles + 2 * settings.fig02.large_angles,
        ),
    )

    fig = settings.fig01
    cued = len(fig.cue_degrees) * (fig.cue_duration + fig.pause)
    run = paper.simulate(
        "fig01_rings",
        tables=[
            "weights",
            "manifolds",
            "tuning",
            "held",
            "cued",
            "periods",
            "deviations",
            "selectivities",
            "untrained_held",
        ],
        seconds=4,
        gigabytes=memory(neurons, fig.starts, 8, (fig.starts * fig.duration + cued) * per_time),
    )
    paper.figure(
        "fig01_rings",
        uses=[run],
        tables=["weights", "manifolds", "tuning", "held", "cued", "periods", "selectivities", "diversity"],
    )

    fig = settings.fig02
    run = paper.simulate(
        "fig02_representations",
        tables=["population", "manifolds", "tuning", "preferences", "correlations"],
        uses=[large],
        seconds=1,
        gigabytes=memory(fig.neurons, fig.angles) + 2e-7 * fig.angles**2,
    )
    paper.figure(
        "fig02_representations",
        uses=[run],
        tables=["population", "manifolds", "tuning", "preferences", "correlations"],
    )

    fig = settings.fig03
    runs = len(fig.ring.cue_degrees) + len(fig.shapes) * len(fig.shaped.cue_degrees)
    steps = runs * max(fig.ring.duration, fig.shaped.duration, fig.tested_duration) * per_time
    run = paper.simulate(
        "fig03_translation",
        tables=[
            "profiles",
            "runs",
            "cues",
            "predictions",
            "turns",
            "tested_profiles",
            "tested_runs",
            "tested_predictions",
            "compared_profiles",
            "compared_runs",
            "compared_predictions",
        ],
        seconds=7,
        gigabytes=memory(neurons, 0, 2, steps),
    )
    paper.figure(
        "fig03_translation",
        uses=[run, rings],
        tables=["profiles", "runs", "cues", "predictions", "turns", "timescales", "theory"],
    )

    fig = settings.fig04
    run = paper.simulate(
        "fig04_continuity",
        tables=["errors", "runs", "variances", "basin_errors"],
        seconds=4,
        gigabytes=memory(
            neurons, sum(fig.sample_counts) + fig.angles + fig.starts, 2, fig.starts * fig.duration * per_time
        ),
    )
    paper.figure(
        "fig04_continuity",
        uses=[large, run, rings],
        tables=[
            "sparse_errors",
            "approaches",
            "drifts",
            "targets",
            "errors",
            "runs",
            "spectra",
            "eigenvalues",
            "theory",
        ],
    )

    fig = settings.fig05.perturbation
    run = paper.simulate(
        "fig05_convergence",
        tables=["amplitudes", "spectra", "second_eigenvalues"],
        seconds=11,
        gigabytes=memory(neurons, 0, 9, len(fig.heterogeneities) * fig.duration / fig.time_step),
    )
    paper.figure("fig05_convergence", uses=[run], tables=["amplitudes", "spectra", "eigenvalues", "theory"])

    fig = settings.fig06
    curves = max(len(family.deformations) for family in fig.families)
    run = paper.simulate(
        "fig06_geometry",
        tables=["snapshots", "fragile_outline", "eigenvalues", "outlines", "swept", "compared"],
        seconds=18,
        gigabytes=memory(
            fig.neurons,
            curves * (settings.samples + settings.compared_samples) / 10,
            1,
            settings.samples * fig.collapse.duration * per_time,
        ),
    )
    paper.figure(
        "fig06_geometry",
        uses=[run],
        tables=["snapshots", "fragile_outline", "eigenvalues", "outlines", "swept"],
    )

    run = paper.simulate(
        "fig07_complexity",
        tables=["cases", "manifolds", "outlines", "spectra", "reduced", "compared_cases", "compared_reduced"],
        seconds=2,
        gigabytes=memory(neurons, matrices=8),
    )
    paper.figure(
        "fig07_complexity", uses=[run], tables=["cases", "manifolds", "outlines", "spectra", "reduced"]
    )

    fig = settings.figS01
    fates = paper.simulate(
        "figS01_fates",
        tables=["fates", "misses"],
        seconds=7,
        gigabytes=memory(neurons, fig.tested_starts, 2, fig.tested_starts * fig.duration * per_time),
    )
    run = paper.simulate(
        "figS01_untrained",
        tables=["weights", "errors", "runs"],
        uses=[fates],
        seconds=1,
        gigabytes=memory(neurons, fig.starts, 8, fig.starts * fig.duration * per_time),
    )
    speeds = paper.simulate(
        "figS01_speeds",
        tables=["speeds"],
        seconds=4,
        gigabytes=memory(
            neurons, fig.scatter.starts, 2, fig.scatter.starts * fig.scatter.duration / fig.scatter.time_step
        ),
    )
    errors = paper.simulate(
        "figS01_errors",
        tables=["squared_errors"],
        seconds=11,
        gigabytes=memory(max(fig.large.neurons, fig.many.neurons), fig.large.angles + fig.many.angles, 3),
    )
    paper.figure(
        "figS01_untrained",
        uses=[run, fates, speeds, errors],
        tables=["weights", "errors", "runs", "speeds", "means", "fates"],
    )

    run = paper.simulate(
        "figS02_connectivity",
        tables=["tuning", "weights", "means", "symmetries"],
        seconds=1,
        gigabytes=memory(neurons, matrices=10),
    )
    paper.figure("figS02_connectivity", uses=[run], tables=["tuning", "weights", "means"])

    fig = settings.figS03
    run = paper.simulate(
        "figS03_autoencoder",
        tables=["cue", "valley", "holding", "maps", "errors", "runs"],
        seconds=6,
        gigabytes=memory(
            neurons,
            500,
            1,
            (2 * fig.starts * fig.duration + 2 * settings.samples * settings.fig01.duration) * per_time
            + fig.grid_points**2,
        ),
    )
    paper.figure("figS03_autoencoder", uses=[run], tables=["cue", "maps", "errors", "runs"])

    fig = settings.figS04
    run = paper.simulate(
        "figS04_weak_attraction",
        tables=[
            "profiles",
            "runs",
            "cues",
            "predictions",
            "attraction",
            "tested_runs",
            "tested_predictions",
            "tested_attraction",
        ],
        seconds=9,
        gigabytes=memory(
            fig.neurons,
            fig.samples,
            1,
            len(fig.shapes) * len(fig.drive.cue_degrees) * fig.drive.duration * per_time,
        ),
    )
    paper.figure(
        "figS04_weak_attraction", uses=[run], tables=["profiles", "runs", "cues", "predictions", "attraction"]
    )

    run = paper.simulate(
        "figS05_other_curves",
        tables=["eigenvalues", "outlines"],
        seconds=4,
        gigabytes=memory(neurons, sum(settings.figS05.sample_counts), 2),
    )
    counts = settings.figS05.holding.sample_counts
    starts = len(counts) * settings.fig01.starts
    holding = paper.simulate(
        "figS05_holding",
        tables=["held"],
        seconds=4,
        gigabytes=memory(neurons, sum(counts) + starts, 1, starts * settings.fig01.duration * per_time),
    )
    paper.figure(
        "figS05_other_curves", uses=[run, rings, holding], tables=["velocities", "sizes", "outlines"]
    )

    run = paper.simulate(
        "figS06_reflection_points",
        tables=["eigenvalues", "outlines", "tested"],
        seconds=8,
        gigabytes=memory(settings.figS06.neurons, settings.figS06.samples)
        + 4e-9 * settings.figS06.networks * neurons**2,
    )
    paper.figure("figS06_reflection_points", uses=[run], tables=["eigenvalues", "outlines"])

    paper.measure("benchmark", seconds=75)
    paper.measure("scaling", seconds=35)
