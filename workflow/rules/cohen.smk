@atlas.paper(
    "cohen",
    authors="Cohen & Lengyel",
    title="Dynamical stability for dense patterns in discrete attractor neural networks",
    cover="fig03",
)
def cohen(paper):
    settings = paper.settings
    entries = settings.neurons**2 / 1e9  # of one N x N matrix, in billions

    curve_tables = ["moments", "solver_rows", "stability", "critical_loads"]
    curve_panels = ["weights", "solver_rows", "stability", "activations"]
    curve_memory = 0.6 + entries * (600 + 50 * settings.curves.networks)
    usual = paper.simulate("usual_curve", tables=curve_tables, seconds=2, gigabytes=curve_memory)
    families = paper.simulate(
        "fig01_storage",
        over={"family": ["activation", "variation"]},
        uses=[usual],
        tables=curve_tables,
        seconds=8,
        gigabytes=curve_memory,
    )
    largest = max(settings.neurons, *settings.fig01.sizes.neurons, *settings.fig01.sizes.moment_neurons)
    sizes = paper.simulate(
        "fig01_sizes",
        tables=["shares", "ratios", "self_coupled"],
        seconds=10,
        gigabytes=0.5 + 200e-9 * largest**2,
    )
    activation_sizes = paper.simulate(
        "fig01_activation_sizes",
        tables=["activation_moments"],
        seconds=2,
        gigabytes=0.5 + 200e-9 * largest**2,
    )
    mixed = paper.simulate("fig01_mixed", tables=["mixed"], seconds=1, gigabytes=0.5 + 200 * entries)
    dense = paper.figure(
        "fig01_storage",
        uses=[families, sizes, activation_sizes, mixed],
        tables=[*curve_panels, "densities", "by_size", "convergence"],
    )

    examples = paper.simulate(
        "fig02_examples",
        tables=["examples", "eigenvalues", "drive"],
        seconds=7,
        gigabytes=0.6 + 600 * entries,
    )
    survey = paper.simulate("fig02_survey", tables=["survey"], seconds=13, gigabytes=0.4 + 200 * entries)
    on_curves = paper.simulate("fig02_curves", tables=["on_curves"], seconds=2, gigabytes=0.4 + 200 * entries)
    paper.figure(
        "fig02_spectra",
        uses=[examples, survey, on_curves],
        tables=["examples", "eigenvalues", "drive", "survey", "on_curves", "densities"],
    )

    cubes = paper.simulate(
        "fig03_phase_diagrams",
        over={"variation": "fig03.variations"},
        tables=["cube"],
        seconds=15,
        gigabytes=0.6 + 600 * entries,
    )
    unstored = paper.simulate(
        "fig03_control", tables=["unstored", "unstored_cells"], seconds=3, gigabytes=0.5 + 200 * entries
    )
    paper.figure("fig03_phase_diagrams", uses=[cubes, unstored], tables=["maps", "terms", "best"])

    controls = settings.figS01.controls
    capacity_neurons = max(settings.neurons, controls.inset_neurons, *controls.smaller_sizes)
    moments = paper.simulate(
        "figS01_moments",
        tables=["sampled_rows", "whole_matrices", "sizes"],
        seconds=5,
        gigabytes=0.6 + 2500 * entries + 200e-9 * max(settings.figS01.sizes.neurons) ** 2,
    )
    capacity = paper.simulate(
        "figS01_capacity",
        over={"panel": ["e", "f"]},
        tables=["stored"],
        seconds=15,
        gigabytes=0.6 + 3000e-9 * capacity_neurons**2,
    )
    paper.figure(
        "figS01_capacity",
        uses=[moments, capacity],
        tables=["densities", "activations", "moments", "stored", "capacity"],
    )

    transition_neurons = max(
        curve.neurons or settings.neurons for curve in vars(settings.figS02.transitions).values()
    )
    transitions = paper.simulate(
        "figS02_transitions",
        over={"curve": "figS02.transitions"},
        tables=["transitions"],
        seconds=12,
        gigabytes=0.6 + 2500e-9 * transition_neurons**2,
    )
    exponents = paper.simulate(
        "figS02_exponents",
        over={"sparseness": "figS02.sweep.sparsenesses"},
        tables=["exponents"],
        seconds=14,
        gigabytes=0.6 + 2500 * entries,
    )
    paper.figure(
        "figS02_stability", uses=[transitions, exponents], tables=["by_sparseness", "by_size", "exponents"]
    )

    thresholds = paper.simulate(
        "figS03_thresholds", uses=[usual], tables=curve_tables, seconds=7, gigabytes=curve_memory
    )
    paper.figure("figS03_thresholds", uses=[thresholds], tables=curve_panels)

    mean_rates = paper.simulate(
        "figS04_mean_rates",
        tables=["mean_rates", "searched", "linear"],
        seconds=6,
        gigabytes=0.5 + 200 * entries,
    )
    paper.figure("figS04_optima", uses=[cubes, mean_rates], tables=["simulated", "theory"])

    gaussian_spectra = paper.simulate(
        "figS05_gaussian_spectra",
        tables=["eigenvalues"],
        seconds=1,
        gigabytes=0.4 + 60e-9 * settings.figS05.neurons**2,
    )
    paper.figure("figS05_gaussian_spectra", uses=[gaussian_spectra], tables=["eigenvalues", "discs"])

    constrained = paper.simulate(
        "constraints_loads",
        tables=["networks"],
        seconds=30,
        gigabytes=0.6 + 600e-9 * settings.constraints.neurons**2,
    )
    paper.figure("constraints_loads", uses=[constrained], tables=["networks", "loads"])

    paper.figure("sizes_trends", uses=[dense], tables=["by_size", "convergence"])

    paper.measure("benchmark", seconds=60, gigabytes=3)
    paper.measure("scaling", seconds=30)
