@atlas.paper(
    "spalla",
    authors="Spalla, Cornacchia & Treves",
    title="Continuous attractors for dynamic memories",
    cover="fig02",
)
def spalla(paper):
    settings = paper.settings

    def memory(values):
        """GB for a job that holds this many numbers, with room for working copies."""
        return 0.4 + 50e-9 * values

    def capacity_memory(neurons, sweep, lengths=1):
        """GB for three N x N float32 matrices, the rates laid out in every map, and a table row for each run."""
        runs = len(sweep.asymmetries) * len(sweep.loads) * sweep.networks * lengths
        laid_out = neurons * (100 + len(sweep.asymmetries) * max(sweep.loads))
        return 12e-9 * neurons**2 + memory(laid_out + 10 * runs)

    def capacity_sweep(geometry, dimensions):
        """One panel of Fig 11, with its lengths dealt out to jobs."""
        sweep = getattr(settings.fig11, geometry)
        neurons = sweep.side**dimensions
        runs = len(sweep.asymmetries) * len(sweep.loads) * sweep.networks
        seconds = runs * neurons**2 * sum(4e-10 + 5e-11 * sweep.steps * active for active in sweep.sparsities)
        jobs = min(len(sweep.lengths), 1 + int(seconds / 20))
        return paper.simulate(
            f"fig11_{geometry}",
            tables=[f"{geometry}_runs"],
            over={"job": list(range(jobs)), "jobs": [jobs]},
            seconds=1 + seconds / jobs,
            gigabytes=capacity_memory(neurons, sweep, len(sweep.lengths)),
        )

    steps, fig02, fig06, fig07 = settings.steps, settings.fig02, settings.fig06, settings.fig07
    paper.figure("fig01_schematic")

    neurons = fig02.line.side + fig02.sheet.side**2
    bumps = paper.simulate(
        "fig02_dimensions",
        tables=["snapshots", "motion", "convergence"],
        seconds=2,
        gigabytes=memory(steps * (neurons + fig02.volume.side**3) + 10 * fig02.random_starts),
    )
    paper.figure("fig02_dimensions", uses=[bumps], tables=["snapshots", "motion", "convergence"])
    film_memory = memory(settings.animation.frames * 5 * neurons)
    film = paper.simulate("animation_retrieval", tables=["frames"], seconds=2, gigabytes=film_memory)
    paper.figure(
        "animation_retrieval", uses=[film], tables=["frames"], formats=["gif"], gigabytes=film_memory
    )
    paper.figure(
        "fig03_characteristic",
        tables=["contours", "roots", "shapes"],
        gigabytes=memory(4 * settings.fig03.points**2),
    )
    by_sparsity = paper.simulate(
        "fig04_sparsity",
        tables=["motions"],
        seconds=2,
        gigabytes=memory(max(steps, settings.fig04.continuous.steps) * settings.fig04.neurons),
    )
    at_width = paper.simulate(
        "fig04_speed",
        tables=["speeds", "static_bump"],
        seconds=2,
        gigabytes=memory(steps * settings.fig04.neurons),
    )
    by_width = paper.simulate(
        "fig04_widths",
        tables=["by_width"],
        seconds=2,
        gigabytes=memory(settings.fig04.continuous.steps * settings.fig04.neurons),
    )
    speed = paper.figure(
        "fig04_speed",
        uses=[by_sparsity, at_width, by_width],
        tables=["theory", "speeds", "by_sparsity", "by_width"],
    )
    paper.figure("sparsity_speed", uses=[speed], tables=["speeds"])
    shapes = ["kernels", "snapshots", "motion"]
    kernels = paper.simulate(
        "fig05_kernels", tables=shapes, seconds=2, gigabytes=memory(steps * settings.fig05.line.side)
    )
    paper.figure("fig05_kernels", uses=[kernels], tables=shapes)
    plane = paper.simulate(
        "fig06_kernel_plane",
        tables=["plane"],
        seconds=2,
        gigabytes=memory(steps * fig06.line.side + 10 * fig06.asymmetries.points * fig06.widths.points),
    )
    wide_plane = paper.simulate(
        "fig06_wide_plane",
        tables=["wide_plane"],
        seconds=2,
        gigabytes=memory(
            steps * fig06.line.side + 10 * fig06.wide.asymmetries.points * fig06.wide.widths.points
        ),
    )
    paper.figure("fig06_kernel_plane", uses=[plane, wide_plane], tables=["plane", "wide_plane"])
    maps_memory = memory(fig07.steps * fig07.maps * (fig07.line.side + fig07.sheet.side**2))
    shown = ["snapshots", "overlaps", "speeds"]
    replays = paper.simulate(
        "fig07_several_maps", tables=[*shown, "cues", "retrieval_times"], seconds=2, gigabytes=maps_memory
    )
    journal = paper.simulate(
        "fig07_journal",
        tables=["journal_cues", "journal_times"],
        seconds=2,
        gigabytes=memory(fig07.steps * fig07.maps * fig07.journal.line.side),
    )
    paper.figure("fig07_several_maps", uses=[replays, journal], tables=shown)

    diluted = paper.simulate("fig08_diluted_capacity", tables=["optima"], seconds=3)
    small = paper.simulate("fig08_small_asymmetry", tables=["fine_optima"], seconds=2)
    surface = paper.simulate("fig09_capacity_surface", tables=["solved"], seconds=4)
    paper.figure(
        "fig08_diluted_capacity",
        uses=[diluted, small, surface],
        tables=["capacities", "authors", "authors_point"],
    )
    paper.figure(
        "fig09_capacity_surface",
        uses=[surface],
        tables=["symmetric", "surface", "authors"],
        gigabytes=memory(10 * settings.fig09.lengths.points * settings.fig09.asymmetries.points),
    )

    transition = paper.simulate(
        "fig10_transition",
        tables=["runs"],
        seconds=7,
        gigabytes=capacity_memory(settings.fig10.line.side, settings.fig10, lengths=2),
    )
    paper.figure("fig10_transition", uses=[transition], tables=["probabilities", "transitions", "authors"])
    sweeps = [capacity_sweep("line", 1), capacity_sweep("sheet", 2)]
    line, search, growth = settings.fig11.line, settings.fig11.tuned, settings.fig11.growth
    control = paper.simulate(
        "fig11_control", tables=["control_runs"], seconds=3, gigabytes=capacity_memory(line.side, line)
    )
    tuned = paper.simulate(
        "fig11_tuned",
        tables=["tuned_runs"],
        seconds=17,
        gigabytes=capacity_memory(line.side, search, len(search.lengths) * len(search.bump_widths)),
    )
    largest = max(growth.line.sides[-1], growth.sheet.sides[-1] ** 2)
    sizes = [
        paper.simulate(f"fig11_{table}", tables=[table], seconds=3, gigabytes=0.5 + 13e-9 * largest**2)
        for table in ("growth", "static_growth")
    ]
    paper.figure(
        "fig11_capacity",
        uses=[*sweeps, control, tuned, *sizes, transition, diluted],
        tables=["capacities", "profiles", "growth", "static_growth", "best_sparsities"],
    )

    paper.figure("fig12_symmetric_shots", tables=["shots", "outcomes"])
    paper.figure("fig13_shifted_shots", tables=["shots", "outcomes", "ring"])
    paper.figure("fig14_profiles", tables=["profiles", "bumps"])

    paper.measure("benchmark", seconds=30)
    paper.measure("scaling", seconds=30, gigabytes=3)
