@atlas.paper(
    "can", authors="Can & Krishnamurthy", title="Emergence of robust memory manifolds", cover="fig04"
)
def can(paper):
    settings = paper.settings

    def memory(neurons, numbers=0):
        """GB for a dozen N x N matrices, and this many other numbers with their copies."""
        return 0.5 + 100e-9 * neurons**2 + 40e-9 * numbers

    def pulse_steps(section):
        """The Euler steps of one pulse and the rest after it."""
        return (section.pulse_duration + section.rest_duration) / section.settling.time_step

    def exhibit(module, simulated, tables, *, seconds, gigabytes, over=None, is_chaotic=False):
        """A figure with a simulation of the same name."""
        step = paper.simulate(module, tables=simulated, seconds=seconds, gigabytes=gigabytes, over=over)
        return paper.figure(module, uses=[step], tables=tables, gigabytes=gigabytes, is_chaotic=is_chaotic)

    bound = exhibit(
        "fig01_stability_bound",
        ["runs", "ungated_runs", "held_runs"],
        ["biases", "landmarks", "settling", "held"],
        seconds=8,
        gigabytes=memory(
            max(settings.fig01.finite.sizes + settings.fig01.finite.larger_sizes + settings.fig01.held.sizes),
            100 * (settings.fig01.finite.networks + settings.fig01.finite.larger_networks)
            + settings.fig01.held.units,
        ),
    )
    exhibit(
        "fig02_jacobian",
        ["eigenvalues", "networks"],
        ["eigenvalues", "networks", "beyond"],
        seconds=2,
        gigabytes=memory(settings.fig02.neurons, 3 * settings.fig02.neurons * settings.fig02.networks),
    )
    exhibit(
        "fig03_connectivity",
        ["eigenvalues", "networks"],
        ["eigenvalues", "networks"],
        seconds=2,
        gigabytes=memory(settings.fig03.neurons, 200 * settings.fig03.networks),
    )
    exhibit(
        "fig04_sheets",
        ["ends"],
        ["ends", "sheets", "views"],
        seconds=1,
        gigabytes=memory(
            3,
            20 * (settings.fig04.starts.points**3 + settings.fig04.central_starts.points**3)
            + 5 * settings.fig04.mesh_points**2,
        ),
    )
    exhibit(
        "fig05_integrator",
        ["networks", "channels", "decays", "traces"],
        ["channels", "decays", "traces", "pulses"],
        seconds=6,
        gigabytes=memory(
            max(settings.fig05.neurons, settings.fig05.small_neurons),
            settings.fig05.channels
            * pulse_steps(settings.fig05)
            * max(settings.fig05.neurons, settings.fig05.small_neurons)
            + (2000 + 60 * settings.fig05.channels) * settings.fig05.networks,
        ),
    )
    exhibit(
        "fig06_timescales",
        ["traces", "population", "networks"],
        ["traces", "population", "speeds", "networks", "biases", "fast_run"],
        is_chaotic=True,
        seconds=13,
        gigabytes=memory(
            settings.fig06.neurons,
            (
                3
                * settings.fig06.neurons
                * max(settings.fig06.duration, settings.fig06.window.stop + settings.fig06.late_span)
                + (20 + 10 * settings.fig06.traces)
                * settings.fig06.networks
                * (settings.fig06.window.stop + settings.fig06.late_span)
            )
            / settings.fig06.sample_interval,
        ),
    )
    exhibit(
        "fig07_relaxation",
        ["networks", "runs"],
        ["survival", "summary", "relative"],
        over={"gain": "fig07.gains"},
        seconds=10,
        gigabytes=memory(
            settings.fig07.neurons,
            10 * len(settings.fig07.gains) * settings.fig07.networks * (settings.fig07.kicks + 10),
        ),
    )
    exhibit(
        "fig08_small_network",
        ["eigenvalues", "networks", "dimensions", "selected"],
        ["eigenvalues", "networks", "dimensions"],
        seconds=1,
        gigabytes=memory(
            max(settings.fig08.neurons, settings.fig08.small_neurons),
            80 * (settings.fig08.networks + settings.fig08.bias_networks),
        ),
    )
    exhibit(
        "fig09_phase_diagram",
        ["runs", "damped_runs"],
        ["edges", "spots", "frame"],
        seconds=1,
        gigabytes=memory(settings.fig09.spot_check.neurons, 100 * settings.fig09.spot_check.networks),
    )
    exhibit(
        "fig10_notch",
        ["networks", "traces"],
        ["networks", "traces", "pulse", "shares"],
        seconds=5,
        gigabytes=memory(
            settings.fig10.neurons,
            pulse_steps(settings.fig10) * (settings.fig10.neurons + settings.fig10.networks),
        ),
    )
    paper.figure("finite_networks", uses=[bound], tables=["held", "settling", "landmarks"])
    exhibit(
        "robustness_perturbed",
        ["pulses", "gains", "outliers"],
        ["held", "gains", "outliers"],
        seconds=2,
        gigabytes=memory(
            1.3 * settings.robustness.neurons,
            pulse_steps(settings.robustness) * settings.robustness.neurons
            + 1000 * settings.robustness.networks,
        ),
    )
    exhibit(
        "geometry_sheet",
        ["networks", "tangent", "spectra"],
        ["networks", "tangent", "spectra", "flattening"],
        seconds=3,
        gigabytes=memory(
            max(settings.geometry.sizes),
            max(settings.geometry.sizes) * settings.geometry.normals
            + 4
            * sum(settings.geometry.sizes)
            * (settings.geometry.networks + settings.geometry.extra_small_networks),
        ),
    )
    paper.figure("balanced_circuit", tables=["time_constants", "decays"])

    paper.measure("benchmark", seconds=10)
    paper.measure("scaling", seconds=60, gigabytes=3)
