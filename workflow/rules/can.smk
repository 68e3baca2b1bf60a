can = atlas.paper("can", authors="Can & Krishnamurthy", title="Emergence of robust memory manifolds")
settings = can.settings


def memory(neurons, numbers=0):
    """GB for a dozen N x N matrices, and this many other numbers with their copies."""
    return 0.5 + 100e-9 * neurons**2 + 40e-9 * numbers


def pulse_steps(section):
    """The Euler steps of one pulse and the rest after it."""
    return (section.pulse_duration + section.rest_duration) / section.settling.time_step


def exhibit(module, simulated, tables, *, seconds, gigabytes, over=None):
    """A figure with a simulation of the same name."""
    step = can.simulate(module, tables=simulated, seconds=seconds, gigabytes=gigabytes, over=over)
    can.figure(module, uses=[step], tables=tables, gigabytes=gigabytes)


exhibit(
    "fig01_stability_bound",
    ["runs"],
    ["biases", "landmarks", "settling"],
    seconds=8,
    gigabytes=memory(max(settings.fig01.finite.sizes), 100 * settings.fig01.finite.networks),
)
exhibit(
    "fig02_jacobian",
    ["eigenvalues", "networks"],
    ["eigenvalues", "networks"],
    seconds=13,
    gigabytes=memory(settings.fig02.neurons, 20 * settings.fig02.networks),
)
exhibit(
    "fig03_connectivity",
    ["eigenvalues", "networks"],
    ["eigenvalues", "networks"],
    seconds=7,
    gigabytes=memory(settings.fig03.neurons, 200 * settings.fig03.networks),
)
exhibit(
    "fig04_sheets",
    ["ends"],
    ["ends", "views"],
    seconds=4,
    gigabytes=memory(3, 20 * (settings.fig04.starts.points**3 + settings.fig04.central_starts.points**3)),
)
exhibit(
    "fig05_integrator",
    ["networks", "channels", "traces"],
    ["channels", "traces", "pulses"],
    seconds=6,
    gigabytes=memory(
        settings.fig05.neurons,
        settings.fig05.channels
        * (pulse_steps(settings.fig05) * 2 * settings.fig05.neurons + 20 * settings.fig05.networks),
    ),
)
exhibit(
    "fig06_timescales",
    ["traces", "population", "networks"],
    ["traces", "population", "speeds", "networks"],
    seconds=40,
    gigabytes=memory(
        settings.fig06.neurons,
        (
            3 * settings.fig06.neurons * settings.fig06.duration
            + 20 * settings.fig06.networks * settings.fig06.window.stop
        )
        / settings.fig06.sample_interval,
    ),
)
exhibit(
    "fig07_relaxation",
    ["networks", "runs"],
    ["survival", "summary"],
    over={"gain": "fig07.gains"},
    seconds=42,
    gigabytes=memory(
        settings.fig07.neurons,
        10 * len(settings.fig07.gains) * settings.fig07.networks * (settings.fig07.kicks + 10),
    ),
)
exhibit(
    "fig08_small_network",
    ["eigenvalues", "networks"],
    ["eigenvalues", "networks"],
    seconds=3,
    gigabytes=memory(max(settings.fig08.neurons, settings.fig08.small_neurons), 40 * settings.fig08.networks),
)
exhibit(
    "fig09_phase_diagram",
    ["runs"],
    ["edges", "spots", "frame"],
    seconds=8,
    gigabytes=memory(settings.fig09.spot_check.neurons, 100 * settings.fig09.spot_check.networks),
)
exhibit(
    "fig10_notch",
    ["networks", "traces"],
    ["networks", "traces", "pulse"],
    seconds=12,
    gigabytes=memory(
        settings.fig10.neurons,
        pulse_steps(settings.fig10) * (settings.fig10.neurons + settings.fig10.networks),
    ),
)
exhibit(
    "geometry_sheet",
    ["networks", "tangent", "spectra"],
    ["networks", "tangent", "spectra", "flattening"],
    seconds=12,
    gigabytes=memory(
        max(settings.geometry.sizes),
        max(settings.geometry.sizes) * settings.geometry.normals
        + 4 * sum(settings.geometry.sizes) * settings.geometry.networks,
    ),
)
can.figure("balanced_circuit", tables=["time_constants", "decays"])

can.measure("benchmark", seconds=10)
can.measure("scaling", seconds=60, gigabytes=3)
