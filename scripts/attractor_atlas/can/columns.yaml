# What a row of each figure's table is, and what each column means. τ is a neuron's time constant.
tables:
  fig01.biases: { row: a gain, panels: [b] }
  fig01.landmarks: { row: the mean-field theory at the printed share of active units, panels: [b] }
  fig01.held: { row: "a size and gain, with half the gates held shut; the figure `finite` draws it" }
  fig01.settling: { row: "a size and gain, with free gates; the figure `finite` draws it" }
  finite.held: { row: "a size and gain, with half the gates held shut", panels: [a] }
  finite.settling: { row: "a size and gain, with free gates", panels: [b] }
  finite.landmarks: { row: the mean-field theory at the printed share of active units, panels: [a, b] }
  fig02.eigenvalues: { row: an eigenvalue of the first network's bulk, panels: [b] }
  fig02.networks: { row: a gRNN where its run stopped, panels: [b, c] }
  fig02.beyond: { row: a distance from −1 in the complex plane, panels: [c] }
  fig03.eigenvalues: { row: an eigenvalue of the bulk of one panel's first network, panels: [a, b, c, d] }
  fig03.networks: { row: "an ssRNN of one panel's ensemble, where its run stopped", panels: [a, b, c, d] }
  fig04.ends: { row: the end state from one start in the cube, panels: [a, b] }
  fig04.sheets: { row: a point of the mesh on which one sheet is solved for, panels: [a, b] }
  fig04.views: { row: a view, panels: [a, b] }
  fig05.traces: { row: a channel of the example network at one time, panels: [a] }
  fig05.pulses: { row: a pulse to the example network, panels: [a] }
  fig05.channels: { row: "a channel of one network, at the printed size and gain", panels: [b] }
  fig05.decays: { row: a direction of the input at one time after the pulse, panels: [c] }
  fig06.traces: { row: "a unit of the example network, at one gain and time", panels: [a] }
  fig06.fast_run: { row: a time in the example network's run at the higher gain, panels: [a] }
  fig06.population: { row: a time in the example network's run at the lower gain, panels: [b, c] }
  fig06.biases: { row: "a time, over all networks at the lower gain", panels: [b] }
  fig06.speeds: { row: "a gain and time, over all networks", panels: [d] }
  fig06.networks: { row: a network at one gain }
  fig07.survival: { row: "a time, for one gain and sample of runs", panels: [a, b] }
  fig07.summary: { row: a gain, panels: [a] }
  fig07.relative: { row: "a multiple of a network's median time, for one gain and system", panels: [c] }
  fig08.eigenvalues: { row: an eigenvalue of the first network's bulk, panels: [a] }
  fig08.networks: { row: "an ssRNN of one size and gain, where its run stopped", panels: [a, b] }
  fig08.dimensions: { row: a bias of the gates, panels: [c] }
  fig09.edges: { row: a dimension of the sheet }
  fig09.spots: { row: "a model and dimension, simulated with held gates" }
  fig09.frame: { row: the diagram }
  fig10.traces: { row: a system at one time in the main pulse and the rest after it, panels: [a] }
  fig10.pulse: { row: the main pulse, panels: [a] }
  fig10.shares: { row: a system and a size of pulse, panels: [b] }
  fig10.networks: { row: a pulse to one network or single unit }
  robustness.held: { row: a size of the perturbation, panels: [a] }
  robustness.gains: { row: a size of the perturbation, panels: [b] }
  robustness.outliers: { row: a kind and size of perturbation, panels: [c] }
  geometry.tangent: { row: an active unit's component of one tangent, panels: [a] }
  geometry.spectra: { row: "an eigenvalue of the metric and one of the curvature, each in rising order", panels: [b, d] }
  geometry.networks: { row: a gRNN where its run stopped, panels: [c, e] }
  geometry.flattening: { row: a size, panels: [f] }
  balanced.time_constants: { row: a rate at which the circuit is held, panels: [b] }
  balanced.decays: { row: a time in the decay, panels: [c] }

columns:
  time: { means: time since the start, unit: τ }
  gain: { means: gain g }
  neurons: { means: number of units N }
  network: { means: index of the random network }
  networks: { means: number of networks behind the row }
  settled: { means: whether it came to rest before the cap }
  frozen_units: { means: "number of frozen units, which is the dimension of the sheet" }

  # Spectra
  real: { means: real part of an eigenvalue of the Jacobian's active block, unit: 1/τ }
  imag: { means: imaginary part of that eigenvalue, unit: 1/τ }
  radius: { means: "radius ρ of the bulk by Eq A9, from the state's own slopes", unit: 1/τ }
  abscissa: { means: largest real part in the bulk, unit: 1/τ }
  half_width: { means: half the bulk's extent along the real axis, unit: 1/τ }
  half_height: { means: largest imaginary part in the bulk, unit: 1/τ }

  # Fig 1, and its test in finite networks
  typical: { means: standard deviation of the biases that typical frozen units supply }
  critical: { means: least standard deviation of the biases that stabilises the active units }
  onset: { means: gain at which the critical bias leaves zero }
  crossing: { means: gain at which the typical bias equals the critical one }
  saturated_bias: { means: standard deviation of the biases if every frozen unit is saturated }
  fig01.share: &resting { means: share of networks that come to rest before the cap }
  finite.share: *resting
  fig01.time: &waited { means: "median time to rest, with a capped run counted at the cap", unit: τ }
  finite.time: *waited
  lower_time: { means: lower quartile of that time, unit: τ }
  upper_time: { means: upper quartile of that time, unit: τ }
  cap: { means: longest wait for rest, unit: τ }
  active_share: { means: mean share of active units μ in the networks that come to rest }

  fig02.beyond.radius: { means: "distance |λ + 1|", unit: 1/τ }
  fig02.share: { means: "share of the bulk's eigenvalues beyond that distance, over all networks" }
  reach: { means: largest distance of an eigenvalue of the bulk from −1, unit: 1/τ }
  zero_eigenvalues: { means: number of zero eigenvalues of the whole Jacobian }
  step_error: { means: relative error of Eq 10 for the fixed point reached after a small step of the frozen units }
  printed_abscissa: { means: "ρ² − 1, which is Eq A4 as printed", unit: 1/τ }
  corrected_abscissa: { means: ρ − 1, unit: 1/τ }

  panel: { means: letter of the panel }
  symmetry: { means: symmetry η of J }
  gating: { means: "form of W: `dense` or `diagonal`" }
  frozen_rms: { means: root mean square state of the frozen units }
  active_rms: { means: root mean square state of the active units }
  never_active: { means: share of units that still have their initial state }
  predicted_half_width: { means: "ρ(1 + η), the ellipse's real half-axis", unit: 1/τ }
  predicted_half_height: { means: "ρ(1 − η), the ellipse's imaginary half-axis", unit: 1/τ }

  first: { means: state h₁ }
  second: { means: state h₂ }
  third: { means: state h₃ }
  fate: { means: "the three gates, with 1 for active and 0 for frozen; or `origin`, or `unsettled`" }
  margin: { means: "distance to the nearest wall of a gate; positive on the sheet" }
  elevation: { means: elevation of the view, unit: degrees }
  azimuth: { means: azimuth of the view, unit: degrees }

  channel: { means: "index of the zero mode, in the order of the pulses" }
  fig05.onset: { means: time at which the channel's pulse begins, unit: τ }
  area: { means: time integral of the pulse }
  fig05.area: { means: time integral of the weak pulse }
  strong_area: { means: time integral of the strong pulse }
  projection: { means: "excess projection u · (h − h*) on the channel's unit zero mode" }
  readout: { means: "the channel's read-out by its left zero mode, with weak pulses" }
  stored: { means: excess projection after the last rest with weak pulses }
  strong_stored: { means: excess projection after the last rest with strong pulses }
  stored_inside_gate: { means: "as `stored`, with the input inside the gate; only for the first networks" }
  stored_ungated: { means: "as `stored`, in the same J with no gates; only for the first networks" }
  regime: { means: "the gain, which in this table is always `printed`" }
  size: { means: "the size, which in this table is always `printed`" }
  input:
    means: >-
      direction of the pulse: `aligned` with a zero mode, to the `active` units alone, `normal` to the sheet, or `random`
  fig05.decays.time: { means: time since the pulse ended, unit: τ }
  fig05.median: { means: "projection on the input over its value when the pulse ends, in size; median over networks" }
  fig05.lower: { means: lower quartile of that projection }
  fig05.upper: { means: upper quartile of that projection }
  distance_median: { means: "distance from the first fixed point over its value when the pulse ends; median over networks" }
  distance_lower: { means: lower quartile of that distance }
  distance_upper: { means: upper quartile of that distance }

  unit: { means: index of the unit }
  state: { means: state h of the unit }
  frozen: { means: "1 where the mean speed is below a hundredth of the initial one, and else 0" }
  state_mean: { means: mean of h over units }
  gate_mean: { means: mean of σ over units }
  speed_mean: { means: "mean of |dh/dt| over units", unit: 1/τ }
  state_deviation: { means: standard deviation of h over units }
  gate_deviation: { means: standard deviation of σ over units }
  speed_deviation: { means: "standard deviation of |dh/dt| over units", unit: 1/τ }
  fig06.biases.median: { means: "mean of h over units, in the median network" }
  fig06.biases.least: { means: "mean of h over units, least over networks" }
  fig06.biases.most: { means: "mean of h over units, greatest over networks" }
  fig06.speeds.median: { means: "mean of |dh/dt| over units, in the median network", unit: 1/τ }
  fig06.speeds.least: { means: "mean of |dh/dt| over units, least over networks", unit: 1/τ }
  fig06.speeds.most: { means: "mean of |dh/dt| over units, greatest over networks", unit: 1/τ }
  fig06.networks.state_mean: { means: mean of h over units and the early window }
  fig06.networks.gate_mean: { means: mean of σ over units and the early window }
  fig06.networks.speed_mean: { means: "mean of |dh/dt| over units and the early window", unit: 1/τ }
  first_speed: { means: "mean of |dh/dt| over units at the start", unit: 1/τ }
  late_speed: { means: "mean of |dh/dt| over units and the late window", unit: 1/τ }
  fastest_early_speed: { means: "the fastest unit's mean |dh/dt| over the early window", unit: 1/τ }
  fastest_late_speed: { means: "the fastest unit's mean |dh/dt| over the late window", unit: 1/τ }
  early_size: { means: "mean of |h| over units and the early window" }
  late_size: { means: "mean of |h| over units and the late window" }
  overlap: { means: "cosine between h(t) and h(t + lag), over the early window" }

  fig07.time: { means: time since the kick, unit: τ }
  fig07.share: { means: share of runs that last longer }
  fig07.error: { means: "standard error of that share, over networks" }
  sample:
    means: >-
      `all` runs, those that `settled`, or the kicks that are run twice: at the usual step (`check`) and at a `fine` one
  time_step: { means: Euler step, unit: τ }
  fig07.system: { means: "`gated`, or the control: the same active units under `static biases`" }
  ratio: { means: time to rest over the median of the network's settled runs }
  runs: { means: number of kicks }
  unsettled: { means: share of runs that reach the cap }
  redrawn: { means: share of networks that needed more than one start to find a fixed point }
  without_fixed_point: { means: "number of networks that found none, and are left out" }
  first_centile: { means: 1% quantile of the settled runs' times, unit: τ }
  fig07.median: { means: median of the settled runs' times, unit: τ }
  ninth_decile: { means: 90% quantile of the settled runs' times, unit: τ }
  last_centile: { means: 99% quantile of the settled runs' times, unit: τ }
  tail_ratio: { means: "(q99 − q90)/(q90 − q50) of the settled runs' times; 1.43 for an exponential" }
  own_tail_ratio: { means: "the tail ratio, with each time over its network's median" }
  own_range: { means: 99% quantile of the time over its network's median }
  static_tail_ratio: { means: "`tail_ratio` of the control" }
  static_own_tail_ratio: { means: "`own_tail_ratio` of the control" }
  static_own_range: { means: "`own_range` of the control" }
  leaky_tail_ratio: { means: "`tail_ratio` of leaky units with no gates or coupling" }
  short_ratio: { means: "time to rest over that of a decay at the spectral abscissa; median over the faster half of runs" }
  sheet_share: { means: "different sheets that a network comes to rest on, per kick" }

  bias: { means: bias b of the gates }
  fig08.mean: { means: mean number of frozen units in the networks that come to rest }
  deviation: { means: standard deviation over networks of what `mean` averages }
  standard_error: { means: standard error of `mean` }

  dimension: { means: share of frozen units d }
  gated_lower: { means: gain above which the gRNN's fixed points are non-zero }
  gated_upper: { means: gain above which the gRNN's fixed points are unstable }
  self_stabilised_lower: { means: gain above which the ssRNN's fixed points are non-zero (Eq A16) }
  self_stabilised_upper: { means: gain above which the ssRNN's fixed points are unstable }
  largest_gain: { means: top of the axis of gain }
  model: { means: "`gRNN` or `ssRNN`" }
  upper_edge: { means: gain above which this model is unstable at this dimension }
  speed: { means: "final root mean square speed of the active units; median over networks", unit: 1/τ }
  noise_ratio: { means: "variance of the input from frozen units over that from active ones; median over networks" }
  at_rest: { means: whether that speed is below 0.001 }

  fig10.system:
    means: >-
      the `recurrent` network, the same `uncoupled` (J = 0), or one unit whose gate has weight 1 (`isolated`) or
      1/√N (`rescaled`)
  amplitude: { means: height of the pulse, unit: 1/τ }
  held: { means: excess projection on the pulse's zero mode at the end }
  fig10.share: { means: that projection over the pulse's area }
  duration: { means: length of the pulse, unit: τ }
  half_notch: { means: half the width of the notch β }
  fig10.shares.median: { means: "share of the pulse's area that is held at the end; median over networks" }
  fig10.traces.median: { means: "excess projection on the pulse's zero mode; median over networks" }
  lower: { means: lower quartile of what `median` is the median of }
  upper: { means: upper quartile of what `median` is the median of }
  example: { means: excess projection in the network whose final one is the median }

  perturbation: { means: "size δ of the perturbation, whose variance is δ²/N" }
  robustness.gated: { means: share of gRNNs that return to rest and hold a pulse to within 10% }
  tuned: { means: share of tuned linear networks that hold a pulse to within 10% }
  robustness.gains.mean: { means: "spectral radius of the perturbed J over that of J; mean over networks" }
  robustness.outliers.mean: { means: "spectral abscissa of the bulk; mean over networks", unit: 1/τ }
  kind: { means: "`rank one`, or `independent` entries" }
  norm: { means: Frobenius norm of the perturbation }

  difference: { means: the component by a finite difference of fixed points }
  solved: { means: the component by Eq B5 }
  printed: { means: the component by Eq B6 as printed }
  metric: { means: eigenvalue of the metric }
  geometry.spectra.curvature: { means: principal curvature along one random normal }
  on_sheet: { means: "whether it settled with both frozen and active units; if not, the measurements are missing" }
  metric_trace: { means: Tr Γ over the number of frozen units }
  predicted_metric_trace: { means: its value by Eq B9 }
  mean_trace: { means: mean of Tr K over random normals }
  squared_trace: { means: mean of (Tr K)² over random normals }
  trace_deviation: { means: standard deviation of Tr K over random normals }
  geometry.networks.curvature: { means: mean of Tr K² over random normals }
  printed_curvature: { means: its value by Eqs B32-B33 as printed }
  corrected_curvature: { means: its value with the divisor restored to Eq B33 }
  geometry.median: { means: "root mean square principal curvature; median over networks" }

  rate: { means: rate r }
  balanced.time_constants.circuit: { means: slowest time constant of the circuit, unit: τ }
  balanced.time_constants.gated: { means: time constant of Eq E8, unit: τ }
  balanced.decays.circuit: { means: rate of the circuit }
  balanced.decays.gated: { means: rate of the gated unit of Eq E8 }
  constant: { means: rate of a unit that keeps the time constant of r = 0 }
