# Each setting of the `can` section: its meaning, its origin and, if the paper omits it, its fair range.
# docs/outcomes.md has the format. Time is in units of a neuron's time constant.

initial_deviation:
  { means: spread of the Gaussian initial state, origin: chosen, range: [0.5, 2], why: half to double }
self_stabilised.output_gain:
  { means: "output scale of the ssRNN; Fig 9 omits it, and there it only rescales g", symbol: γ, origin: printed }
self_stabilised.active_gain: { means: further scale on the ssRNN's active units, symbol: G, origin: printed }
self_stabilised.bias: { means: "bias of the ssRNN's gates, as Fig 8 gives it", symbol: b, origin: printed }
"*.bias_shift":
  means: added to the bias of the gates, which this figure's caption omits
  origin: chosen
  range: [-0.3, 0.3]
  why: the share of frozen units then lies from about a third to two thirds
"*.high_gain":
  means: gain of a second test, at which the ssRNN is stable only through its frozen units
  symbol: g
  origin: chosen
  range: [2.4, 6]
  why: Fig 9 bounds it by 2 and 6.5 when half the units are frozen; the ends keep clear of those edges
"*.networks": { means: random networks of each kind, origin: numerical }
"*.settling.time_step": { means: Euler step, origin: numerical }
"*.settling.tolerance": { means: the largest speed that counts as rest, origin: numerical }
"*.settling.duration": { means: the longest wait for rest, origin: numerical }

fig01.active_fraction: { means: share of active units, symbol: μ_σ, origin: printed }
fig01.gains: { means: gains at which the mean-field curves are drawn, symbol: g, origin: numerical }
fig01.held.sizes: { means: "sizes with held gates, for the trend in N", symbol: N, origin: numerical }
fig01.held.gains: { means: "gains with held gates, on both sides of the bound", symbol: g, origin: numerical }
fig01.held.units: { means: "units in all the networks of one size, which sets their number", origin: numerical }
fig01.finite.sizes: { means: "sizes with free gates, for the trend in N", symbol: N, origin: numerical }
fig01.finite.gains: { means: "gains with free gates, on both sides of the bound", symbol: g, origin: numerical }
fig01.finite.larger_sizes: { means: "further sizes, with fewer networks", symbol: N, origin: numerical }
fig01.finite.larger_networks: { means: networks of each further size, origin: numerical }
fig01.finite.ungated_networks: { means: "networks with no gates, for the control", origin: numerical }

fig02.neurons: { means: units of the gRNN, symbol: N, origin: chosen, range: [500, 2000], why: half to double }
fig02.gain:
  means: gain of the gRNN
  symbol: g
  origin: chosen
  range: [1.2, 3]
  why: the paper bounds it by 1 and 3.27; the ends keep clear of those edges
fig02.displacement: { means: length of the infinitesimal step along the sheet, origin: numerical }

fig03.neurons: { means: units of the ssRNN, symbol: N, origin: printed }
fig03.gain: { means: gain of the ssRNN, symbol: g, origin: printed }
fig03.symmetries: { means: "symmetries of J; the first is repeated with a diagonal W", symbol: η, origin: printed }

fig04.gain: { means: gain of the three-unit gRNN, symbol: g, origin: printed }
fig04.coupling: { means: recurrent weights (Eq C1), symbol: J, origin: printed }
fig04.gating: { means: weights of the gates (Eq C2), symbol: W, origin: printed }
fig04.starts: { means: the cube of initial states, origin: printed }
fig04.starts.points: { means: initial states along each axis of the cube, origin: numerical }
fig04.central_starts: { means: a finer grid of initial states round the origin, origin: numerical }
fig04.mesh_points: { means: points along each side of a sheet that is solved for, origin: numerical }
fig04.origin_radius: { means: an end state this near counts as the origin, origin: numerical }
fig04.gap_radii: { means: radii outside which the gap between the sheets is measured, origin: numerical }
fig04.views: { means: "elevation and azimuth of each view, in degrees", origin: chosen, example: true }

fig05.neurons: { means: units of the integrator, symbol: N, origin: printed }
fig05.small_neurons: { means: units of the smallest integrator in the text, symbol: N, origin: printed }
fig05.gain: { means: gain of the integrator, symbol: g, origin: printed }
fig05.channels: { means: zero modes that receive a pulse, origin: printed }
fig05.pulse_duration: { means: length of a pulse, origin: printed }
fig05.rest_duration: { means: wait after each pulse, origin: chosen, range: [22.5, 90], why: half to double }
fig05.amplitude:
  means: height of the largest weak pulse; each has either sign and at least half this height
  origin: chosen
  range: [0.01, 0.04]
  why: half to double
fig05.strong_amplitude:
  means: height of the largest strong pulse
  origin: chosen
  range: [0.1]
  why: half; the default is the upper end, since its area is already as large as a unit's state
fig05.ungated_networks: { means: "networks with no gates, for the control, and with J = 0", origin: numerical }

fig06.neurons: { means: units of the gRNN, symbol: N, origin: printed }
fig06.steepness: { means: steepness of the logistic gate, symbol: α, origin: printed }
fig06.gain: { means: gain of the slow network, symbol: g, origin: printed }
fig06.inset_gain: { means: gain of the inset, symbol: g, origin: printed }
fig06.initial_mean:
  means: mean of the initial state, which footnote 37 says is positive
  origin: chosen
  range: [0.25, 1]
  why: half to double
fig06.time_step: { means: Euler step before the early window, origin: numerical }
fig06.late_time_step: { means: longest Euler step from then on, origin: numerical }
fig06.sample_interval: { means: time between samples, origin: numerical }
fig06.duration:
  { means: length of the one long run, origin: chosen, range: [1000, 4000], why: half to double }
fig06.traces: { means: units whose state is drawn, origin: chosen, example: true }
fig06.window:
  means: the early window, which follows the transient, and the lag at which states are compared in it
  origin: chosen
  range: [{ start: 25, stop: 100, lag: 25 }, { start: 100, stop: 400, lag: 100 }]
  why: half to double
fig06.late_span:
  means: length of the late window, which follows the early one
  origin: chosen
  range: [100, 400]
  why: half to double

fig07.neurons: { means: units of the gRNN, symbol: N, origin: printed }
fig07.kick_variance: { means: variance of each component of a kick, origin: printed }
fig07.gains:
  means: the two gains
  symbol: g
  origin: chosen
  range: [[1.2, 2]]
  why: the paper bounds them by 1 and 3.27, and the default pair is the upper end
fig07.kicks: { means: kicks to each network, origin: numerical }
fig07.attempts: { means: initial states tried in search of a network's fixed point, origin: numerical }
fig07.control_networks: { means: networks whose kicks are repeated for the control, origin: numerical }
fig07.relaxing.time_step: { means: Euler step after a kick, origin: numerical }
fig07.relaxing.duration: { means: the longest wait for rest after a kick, origin: numerical }
fig07.relaxing.tolerance:
  means: the speed at which a relaxation ends, which sets the scale of its time
  origin: chosen
  range: [1.0e-8, 1.0e-4]
  why: the caption says "solver tolerance", and solvers are usually set within two decades of ours
fig07.step_check.time_step: { means: the finer Euler step, origin: numerical }
fig07.step_check.networks: { means: networks whose kicks are repeated with a finer step, origin: numerical }

fig08.neurons: { means: units of the ssRNN, symbol: N, origin: printed }
fig08.small_neurons: { means: units of the smallest ssRNN in the text, symbol: N, origin: printed }
fig08.gain: { means: gain of the ssRNN, symbol: g, origin: printed }
fig08.selecting_gain:
  means: a gain at which a large ssRNN is stable only where most units are active
  symbol: g
  origin: chosen
  range: [8, 20]
  why: up to double; it must lie above the edge of 6.5 for half, and the lower end keeps clear of that
fig08.biases: { means: "biases at which the dimension is measured, at the high gain", symbol: b, origin: numerical }
fig08.bias_networks: { means: networks at each bias, origin: numerical }

fig09.dimensions: { means: shares of frozen units at which the edges are solved for, symbol: d, origin: numerical }
fig09.largest_gain: { means: the top of the diagram, symbol: g, origin: chosen, example: true }
fig09.spot_check.neurons:
  { means: units of a network with held gates, symbol: N, origin: chosen, range: [500, 2000], why: half to double }
fig09.spot_check.dimensions: { means: shares of frozen units that are simulated, symbol: d, origin: numerical }
fig09.spot_check.gated_gain:
  means: gain at which the gRNN is simulated
  symbol: g
  origin: chosen
  range: [2.4, 5.7]
  why: it must lie between the edges at the two dimensions, 1.9 and 7.1; the ends keep a factor 1.25 clear
fig09.spot_check.self_stabilised_gain:
  means: gain at which the ssRNN is simulated
  symbol: g
  origin: chosen
  range: [5.6, 13]
  why: it must lie between the edges at the two dimensions, 4.5 and 16.4; the ends keep a factor 1.25 clear
fig09.spot_check.lower_active_gain:
  means: scale on the active units in a second test of Eq 8
  symbol: G
  origin: chosen
  range: [0.25, 0.75]
  why: Eq 7 bounds it by 1, where every power of G is the same

fig10.neurons: { means: units of the notch-gated network, symbol: N, origin: printed }
fig10.notch_width: { means: width of the notch, symbol: β, origin: printed }
fig10.gain:
  means: gain of the notch-gated network
  symbol: g
  origin: chosen
  range: [1.1, 2.4]
  why: up to double; the paper bounds it below by 1
fig10.amplitude: { means: height of the pulse, origin: chosen, range: [0.025, 0.1], why: half to double }
fig10.other_amplitudes:
  means: heights of the other pulses
  origin: chosen
  range: [[0.005, 0.0125, 0.05, 0.1], [0.02, 0.05, 0.2, 0.4]]
  why: half to double
fig10.pulse_duration: { means: length of the pulse, origin: chosen, range: [2.5, 10], why: half to double }
fig10.rest_duration: { means: wait after the pulse, origin: chosen, range: [50, 200], why: half to double }

robustness.neurons:
  { means: units of the gRNN, symbol: N, origin: chosen, range: [100, 400], why: half to double }
robustness.gain:
  means: gain of the gRNN
  symbol: g
  origin: chosen
  range: [1.5, 2.5]
  why: Section IV A asks that it be not close to 1 or 3.27
robustness.perturbations: { means: sizes of the perturbation that are drawn, symbol: δ, origin: numerical }
robustness.tested_perturbations:
  means: sizes of the perturbation that the manifold must survive
  symbol: δ
  origin: chosen
  range: [[0.05, 0.15], [0.2, 0.6]]
  why: half to double
robustness.gain_perturbation:
  means: size of the perturbation at which the effective gain is judged
  symbol: δ
  origin: chosen
  range: [0.5, 2]
  why: half to double
robustness.outer_norms:
  { means: sizes among which a destabilising perturbation of rank one is sought, symbol: "|u|²", origin: numerical }
robustness.amplitude:
  means: height of the pulse
  origin: chosen
  range: [0.01, 0.2]
  why: from half to the strong pulse of Fig 5
robustness.pulse_duration: { means: length of the pulse, origin: chosen, range: [2.5, 10], why: half to double }
robustness.rest_duration: { means: wait after the pulse, origin: chosen, range: [22.5, 90], why: half to double }

geometry.sizes: { means: "sizes of the gRNN, for the trend in N", symbol: N, origin: numerical }
geometry.gain:
  means: gain of the gRNN
  symbol: g
  origin: chosen
  range: [1.2, 3]
  why: the paper bounds it by 1 and 3.27; the ends keep clear of those edges
geometry.extra_small_networks: { means: "more networks of the least size, where they differ most", origin: numerical }
geometry.normals: { means: random normal directions at each fixed point, origin: numerical }
geometry.difference_step: { means: step of the finite difference that tests the tangent, origin: numerical }

balanced.circuit.feedback:
  { means: strength of both feedbacks, symbol: J, origin: chosen, range: [50, 200], why: half to double }
balanced.circuit.time_constant:
  { means: time constant of the rate, symbol: τ, origin: chosen, range: [0.5, 2], why: half to double }
balanced.circuit.excitatory_time:
  { means: time constant of excitation, symbol: τ_E, origin: chosen, range: [2.5, 10], why: half to double }
balanced.circuit.inhibitory_time:
  { means: time constant of inhibition, symbol: τ_I, origin: chosen, range: [0.25, 1], why: half to double }
balanced.rates: { means: rates at which the time constants are compared, symbol: r, origin: numerical }
balanced.tested_rates: { means: "rates at which Eq E8 is judged, short of saturation", symbol: r, origin: numerical }
balanced.initial_rate:
  { means: rate from which the circuit decays, symbol: r(0), origin: chosen, range: [0.5, 2], why: half to double }
balanced.times: { means: times at which the decays are compared, origin: numerical }
balanced.transient:
  { means: time left out when the decays are compared, origin: chosen, range: [10, 40], why: half to double }
