can = atlas.paper("can", authors="Can & Krishnamurthy", title="Emergence of robust memory manifolds")


def can_gigabytes(neurons, numbers=0):
    """For a dozen N x N matrices, and this many other numbers with their copies."""
    return 0.5 + 100e-9 * neurons**2 + 40e-9 * numbers


def can_steps(section):
    """The Euler steps of one pulse and the rest after it."""
    return (section.pulse_duration + section.rest_duration) / section.settling.time_step


def can_exhibit(module, simulated, tables, *, seconds, gigabytes, over=None):
    """A figure with a simulation of the same name."""
    step = can.simulate(module, tables=simulated, seconds=seconds, gigabytes=gigabytes, over=over)
    can.figure(module, uses=[step], tables=tables, gigabytes=gigabytes)


can_exhibit(
    "fig01_stability_bound",
    ["runs"],
    ["biases", "landmarks", "settling"],
    seconds=8,
    gigabytes=can_gigabytes(max(can.settings.fig01.finite.sizes), 100 * can.settings.fig01.finite.networks),
)
can_exhibit(
    "fig02_jacobian",
    ["eigenvalues", "networks"],
    ["eigenvalues", "networks"],
    seconds=13,
    gigabytes=can_gigabytes(can.settings.fig02.neurons, 20 * can.settings.fig02.networks),
)
can_exhibit(
    "fig03_connectivity",
    ["eigenvalues", "networks"],
    ["eigenvalues", "networks"],
    seconds=7,
    gigabytes=can_gigabytes(can.settings.fig03.neurons, 200 * can.settings.fig03.networks),
)
can_exhibit(
    "fig04_sheets",
    ["ends"],
    ["ends", "views"],
    seconds=4,
    gigabytes=can_gigabytes(
        3, 20 * (can.settings.fig04.starts.points**3 + can.settings.fig04.central_starts.points**3)
    ),
)
can_exhibit(
    "fig05_integrator",
    ["networks", "channels", "traces"],
    ["channels", "traces", "pulses"],
    seconds=6,
    gigabytes=can_gigabytes(
        can.settings.fig05.neurons,
        can.settings.fig05.channels
        * (can_steps(can.settings.fig05) * 2 * can.settings.fig05.neurons + 20 * can.settings.fig05.networks),
    ),
)
can_exhibit(
    "fig06_timescales",
    ["traces", "population", "networks"],
    ["traces", "population", "speeds", "networks"],
    seconds=40,
    gigabytes=can_gigabytes(
        can.settings.fig06.neurons,
        (
            3 * can.settings.fig06.neurons * can.settings.fig06.duration
            + 20 * can.settings.fig06.networks * can.settings.fig06.window.stop
        )
        / can.settings.fig06.sample_interval,
    ),
)
can_exhibit(
    "fig07_relaxation",
    ["networks", "runs"],
    ["survival", "summary"],
    over={"gain": "fig07.gains"},
    seconds=60,
    gigabytes=can_gigabytes(
        can.settings.fig07.neurons,
        10 * len(can.settings.fig07.gains) * can.settings.fig07.networks * (can.settings.fig07.kicks + 10),
    ),
)
can_exhibit(
    "fig08_small_network",
    ["eigenvalues", "networks"],
    ["eigenvalues", "networks"],
    seconds=3,
    gigabytes=can_gigabytes(
        max(can.settings.fig08.neurons, can.settings.fig08.small_neurons), 40 * can.settings.fig08.networks
    ),
)
can_exhibit(
    "fig09_phase_diagram",
    ["runs"],
    ["edges", "spots", "frame"],
    seconds=8,
    gigabytes=can_gigabytes(
        can.settings.fig09.spot_check.neurons, 100 * can.settings.fig09.spot_check.networks
    ),
)
can_exhibit(
    "fig10_notch",
    ["networks", "traces"],
    ["networks", "traces", "pulse"],
    seconds=12,
    gigabytes=can_gigabytes(
        can.settings.fig10.neurons,
        can_steps(can.settings.fig10) * (can.settings.fig10.neurons + can.settings.fig10.networks),
    ),
)
can_exhibit(
    "geometry_sheet",
    ["networks", "tangent", "spectra"],
    ["networks", "tangent", "spectra", "flattening"],
    seconds=12,
    gigabytes=can_gigabytes(
        max(can.settings.geometry.sizes),
        max(can.settings.geometry.sizes) * can.settings.geometry.normals
        + 4 * sum(can.settings.geometry.sizes) * can.settings.geometry.networks,
    ),
)
can.figure("balanced_circuit", tables=["time_constants", "decays"])

can.measure("benchmark", seconds=10)
can.measure("scaling", seconds=60, gigabytes=3)
