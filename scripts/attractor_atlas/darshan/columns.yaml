# What the rows and columns of each figure's tables mean.
tables:
  fig01.weights: {row: a weight onto one of three neurons, panels: [A, C]}
  fig01.manifolds: {row: a point of a ring's manifold, panels: [A, C]}
  fig01.tuning: {row: "an angle, for one of four neurons", panels: [A, C]}
  fig01.held: {row: a time in a run without input, panels: [B, D]}
  fig01.cued: {row: a time in the run with inputs, panels: [B, D]}
  fig01.periods: {row: an input and the pause after it, panels: [B, D]}
  fig01.selectivities: {row: "a neuron of one network, at one g", panels: [E]}
  fig01.diversity: {row: a value of g, panels: [E]}
  fig02.population: {row: a point of a curve, panels: [A]}
  fig02.manifolds: {row: a point of a curve's manifold, panels: [B, E]}
  fig02.tuning: {row: "a point of a curve, for one of six neurons", panels: [C, F]}
  fig02.preferences: {row: "a neuron, on one curve", panels: [C, F]}
  fig02.correlations: {row: a pair of points of a curve, panels: [D, G]}
  fig03.profiles: {row: a point of a curve, panels: [A, E, H]}
  fig03.runs: {row: a time in a run under an input, panels: [A, B, E, F, G]}
  fig03.cues: {row: the input of a run, panels: [A, B, D, E, F, G]}
  fig03.predictions: {row: "a point of a curve, under one run's input", panels: [B, F]}
  fig03.turns: {row: "a time, at one g", panels: [D]}
  fig03.timescales: {row: a simulated value of g, panels: [C]}
  fig03.theory: {row: a value of g on a fine grid, panels: [C]}
  fig04.sparse_errors: {row: "an angle on the large ring, interpolated between those simulated", panels: [A]}
  fig04.approaches: {row: a time in a simulated approach to the large ring, panels: [A]}
  fig04.drifts: {row: a time in that run's continuation by Eq 4, panels: [A]}
  fig04.targets: {row: a trained point of the large ring, panels: [A]}
  fig04.errors: {row: "an angle on the ring, for one g and M", panels: [B, C]}
  fig04.runs: {row: "a time in a run without input, for one g and M", panels: [B, C]}
  fig04.spectra: {row: "a principal component, at one g", panels: [D]}
  fig04.eigenvalues: {row: a simulated pair of g and M, panels: [E, F]}
  fig04.theory: {row: "a value of g on a fine grid, for one M", panels: [E]}
  fig05.amplitudes: {row: "a time, at one g", panels: [D]}
  fig05.spectra: {row: "an eigenvalue of Eq 13, at one g", panels: [E]}
  fig05.eigenvalues: {row: a simulated value of g, panels: [E]}
  fig05.theory: {row: a value of g on a fine grid, panels: [E]}
  fig06.snapshots: {row: "a start, at one of three times", panels: [A]}
  fig06.fragile_outline: {row: a point of the trained square, panels: [A]}
  fig06.eigenvalues: {row: "a curve, with one K", panels: [B, C]}
  fig06.outlines: {row: a point of a curve, panels: [B, C]}
  fig06.swept: {row: "a network that is trained on the square of A, at one g"}
  fig07.cases: {row: a row of the figure, panels: [A, B, C, D]}
  fig07.manifolds: {row: a point of a manifold, panels: [A, B, C, D]}
  fig07.outlines: {row: a point of a curve, panels: [A, B, C, D]}
  fig07.spectra: {row: an eigenvalue of Eq 13 at γ = 0, panels: [A, B, C, D]}
  fig07.reduced: {row: "an eigenvalue of Eq 93, for one direction and K", panels: [A, B, C, D]}
  figS01.weights: {row: a weight onto one of three neurons, panels: [A]}
  figS01.errors: {row: "an angle on the ring, without or with the input", panels: [B, C]}
  figS01.runs: {row: "a time in a run, without or with the input", panels: [B, C]}
  figS01.speeds: {row: "a network, at one A and g", panels: [D]}
  figS01.means: {row: "a value of g, in one ensemble", panels: [E]}
  figS01.fates: {row: one of the networks from which that of A to C is picked}
  figS02.weights: {row: a weight onto one of twelve neurons, panels: [A, B]}
  figS02.means: {row: a bin of the difference in angle, panels: [A, B]}
  figS02.tuning: {row: "an angle, for one of twelve neurons", panels: [C]}
  figS03.cue: {row: the point of the curve to which the input points, panels: [H]}
  figS03.maps: {row: "a point of the decoder plane, without or with the input", panels: [D, G]}
  figS03.errors: {row: "a point of the curve, without or with the input", panels: [E, H]}
  figS03.runs: {row: "a time in a run, without or with the input", panels: [D, E, G, H]}
  figS04.profiles: {row: a point of a curve, panels: [A, D, G]}
  figS04.runs: {row: a time in a run under an input, panels: [A, B, C, D, E, F]}
  figS04.cues: {row: the input of a run, panels: [A, B, C, D, E, F]}
  figS04.predictions: {row: "a point of a curve, under one run's input", panels: [B, E]}
  figS04.attraction: {row: "a curve, under one readout", panels: [B, E]}
  figS05.velocities: {row: a pair of g and M, panels: [A]}
  figS05.sizes: {row: "a curve, with one M", panels: [B, C]}
  figS05.outlines: {row: a point of a curve, panels: [B, C]}
  figS06.eigenvalues: {row: a trained point of a curve, panels: [A, B, C]}
  figS06.outlines: {row: a point of a curve, panels: [A, B, C]}

columns:
  amplitude: {means: size A of the trained curve}
  angle: {means: "decoded angle ψ of a point of the curve, from 0 to 2π", unit: rad}
  case: {means: "index of the curve, from 0 for panel A"}
  component_1: {means: "rates projected on the first principal component, over √N"}
  component_2: {means: "rates projected on the second principal component, over √N"}
  component_3: {means: "rates projected on the third principal component, over √N"}
  components: {means: number K of principal components in Eq 93}
  deformation: {means: deformation h of the curve; 0 is a ring}
  difference: {means: "θ_i − θ_j, from −π to π", unit: rad}
  distance: {means: distance of z from the trained curve}
  error: {means: "tangential error Δ, from the open loop's input to its output", unit: rad}
  family: {means: "index of the family of curves, from 0 for panel B"}
  heterogeneity: {means: strength g of the random weights}
  imag: {means: imaginary part of the eigenvalue, unit: 1/τ}
  network: {means: index of the draw of J}
  networks: {means: number of networks that settled and are in the mean}
  neuron: {means: index i of the neuron}
  phase: {means: "phase γ on the curve, from 0 to 2π", unit: rad}
  population_rate: {means: "RMS rate over the neurons, relative to that on the whole curve (Eq 9)"}
  projected_velocity: {means: "dψ/dt from the input's projection on the gain's left eigenvector", unit: rad/τ}
  radius: {means: radius of the bulk of eigenvalues about −1 (Eq 14), unit: 1/τ}
  rate: {means: rate φ of the neuron}
  real: {means: real part of the eigenvalue, unit: 1/τ}
  residual: {means: "largest change of an x_i in the last sweep, among the networks that settled"}
  run: {means: index of the run}
  samples: {means: number M of trained points on the whole curve}
  settled: {means: "whether the transient is over, so that the velocity is drawn and judged"}
  strength: {means: strength ε of the input}
  symmetry: {means: order a of the curve; 2 is an ellipse}
  time: {means: time since the start of the run, unit: τ}
  timescale: {means: effective timescale τ_eff at this point (Eq 8), unit: τ}
  velocity: {means: simulated dψ/dt, unit: rad/τ}
  z_1: {means: first coordinate in the decoder plane}
  z_2: {means: second coordinate in the decoder plane}

  fig01.model: {means: "`symmetric`, the ring without heterogeneity, or `trained`"}
  fig01.weight: {means: W_ij + gJ_ij}
  fig01.held.angle: &unwrapped {means: "decoded angle ψ, which starts between −π and π and is not wrapped", unit: rad}
  fig01.cued.angle: *unwrapped
  fig01.periods.angle: {means: angle ψ₁ of the input, unit: rad}
  fig01.onset: {means: start of the input, unit: τ}
  fig01.offset: {means: end of the input, unit: τ}
  fig01.end: {means: end of the pause that follows, unit: τ}
  fig01.selectivity: {means: "selectivity index, the modulus of the tuning curve's first harmonic (Eq 52)"}
  fig01.mean: {means: "SD of the selectivity index among neurons, averaged over networks"}
  fig01.deviation: {means: SD of that over networks}
  fig01.standard_error: {means: standard error of `mean`}
  fig01.theory: {means: "Eq 53, with the modulus inside the Gaussian average"}
  fig01.printed: {means: "Eq 53 as printed, which is 0 to rounding"}

  fig02.curve: {means: "`ring` or `ellipse`"}
  fig02.population.rate: {means: "RMS rate over the neurons, relative to that on the whole curve (Eq 9)"}
  fig02.phase: {means: "the neuron's preferred phase γ, from −π to π", unit: rad}
  fig02.preferences.angle: {means: decoded angle ψ at that phase, unit: rad}
  fig02.other_angle: {means: "decoded angle ψ′ of the second point, from 0 to 2π", unit: rad}
  fig02.correlation: {means: "C(ψ, ψ′), the mean over neurons of the product of the two rates"}

  fig03.curve: {means: "0 for the ring, then the rows of E to G"}
  fig03.runs.angle: *unwrapped
  fig03.turns.angle: *unwrapped
  fig03.cues.angle: &cue {means: "angle ψ₁ of the input, from −π to π", unit: rad}
  fig03.predictions.error: &input_error {means: tangential error Δ that the input causes, unit: rad}
  fig03.predictions.velocity: &eq4 {means: "dψ/dt by Eq 4, Δ/τ_eff", unit: rad/τ}
  fig03.onset: {means: start of the input, unit: τ}
  fig03.timescales.timescale: {means: "τ_eff, the inverse of the mean velocity relative to that at g ≈ 0", unit: τ}
  fig03.standard_error: {means: standard error of `timescale` over networks, unit: τ}
  fig03.corrected: {means: τ_eff by Eq 5 with β doubled, unit: τ}
  fig03.printed: {means: τ_eff by Eq 5 as printed, unit: τ}

  fig04.approaches.angle: *unwrapped
  fig04.drifts.angle: *unwrapped
  fig04.runs.angle: *unwrapped
  fig04.targets.angle: {means: "angle ψ of the trained point, from −π to π", unit: rad}
  fig04.component: {means: "rank of the principal component, from 1"}
  fig04.spectra.mean: {means: "share of the variance that it explains, averaged over networks"}
  fig04.spectra.deviation: {means: SD of that share over networks}
  fig04.spectra.standard_error: {means: standard error of `mean`}
  fig04.spectra.theory: {means: the share by Eq 45; 0 where it is lost in rounding}
  fig04.eigenvalues.mean: {means: "Λ_ψ, averaged over trained points and networks; a positive one repels", unit: 1/τ}
  fig04.eigenvalues.deviation: {means: SD over networks of their mean Λ_ψ, unit: 1/τ}
  fig04.eigenvalues.standard_error: {means: standard error of `mean`, unit: 1/τ}
  fig04.eigenvalues.theory: {means: Λ_ψ by Eq 76, unit: 1/τ}
  fig04.eigenvalue: {means: Λ_ψ by Eq 76, unit: 1/τ}
  root_mean_square: {means: RMS of Λ_ψ over trained points and networks, unit: 1/τ}
  fig04.against_heterogeneity: {means: whether E draws it}
  fig04.against_samples: {means: whether F draws it}

  fig05.pulsed: {means: "amplitude |z| in the run with one pulse"}
  fig05.noisy: {means: "amplitude |z| in the run under noise"}
  fig05.pulse_time: {means: time of the pulse, unit: τ}
  fig05.mean: {means: "second largest real part of an eigenvalue, averaged over networks", unit: 1/τ}
  fig05.deviation: {means: SD of that over networks, unit: 1/τ}
  fig05.standard_error: {means: standard error of `mean`, unit: 1/τ}
  fig05.eigenvalues.theory: {means: the larger of the predicted Λ_ρ and Λ_pop, unit: 1/τ}
  fig05.amplitude: {means: "predicted eigenvalue Λ_ρ of the amplitude (Eqs 70 to 72)", unit: 1/τ}
  fig05.population: {means: predicted edge Λ_pop of the bulk (Eq 14), unit: 1/τ}

  fig06.start: {means: index of the trained point at which the state started}
  fig06.predicted: {means: largest real part of an amplitude eigenvalue of Eq 93 at γ = 0, unit: 1/τ}
  fig06.full: {means: "the same for the whole network, or `bulk_edge` if that is larger", unit: 1/τ}
  fig06.bulk_edge: {means: right edge of the bulk (Eq 14), unit: 1/τ}
  fig06.eigenvalue: {means: largest amplitude eigenvalue at γ = 0; NaN if the open loop did not settle, unit: 1/τ}

  fig07.amplitude_eigenvalue: {means: "largest real part with only the amplitude's loop closed, in the whole network", unit: 1/τ}
  fig07.manifold_eigenvalue: {means: "largest real part with only the manifold's loop closed, in the whole network", unit: 1/τ}
  fig07.direction: {means: "the loop that is closed, `amplitude` or `manifold`"}

  figS01.weight: {means: W_ij + gJ_ij}
  figS01.runs.angle: *unwrapped
  figS01.error: &summed_error {means: "tangential error Δ of the open loop's output plus any input", unit: rad}
  figS01.cue_angle: {means: angle ψ₁ of the input, unit: rad}
  figS01.amplitude: {means: amplitude A of the bump at g = 0}
  figS01.squared_error: {means: mean of Δ² around the ring, unit: rad²}
  figS01.squared_velocity: {means: mean of the simulated (dψ/dt)² around the ring, unit: rad²/τ²}
  figS01.ensemble: {means: "`large`, of the printed N, or `many`, the small networks on which Eq 107 is judged"}
  figS01.neurons: {means: number N of neurons}
  figS01.mean: {means: "Δ² on the ring of radius A, averaged over angles and networks; E multiplies it by N", unit: rad²}
  figS01.deviation: {means: SD of that over networks, unit: rad²}
  figS01.standard_error: {means: standard error of `mean`, unit: rad²}
  figS01.mean_at_bump: {means: "as `mean`, at the smaller radius of Eq 103; NaN for the large networks", unit: rad²}
  figS01.corrected: {means: "Eq 107 with m₂ squared, at the A of g = 0", unit: rad²}
  figS01.printed: {means: "Eq 107 as printed, at the A of g = 0", unit: rad²}
  figS01.solved: {means: "Eq 107 with m₂ squared, at the A of Eqs 103 and 104", unit: rad²}
  figS01.solved_as_printed: {means: "Eq 107 as printed, at the A of Eqs 103 and 104", unit: rad²}
  figS01.resting_places: {means: number of places at which the bumps end; 0 if any is still moving}
  figS01.early_move: {means: "move in 50 τ, median over starts", unit: rad}
  figS01.departure: {means: "time to move 0.1 rad, median over starts", unit: τ}
  figS01.arrival: {means: "time to come within 0.1 rad of rest, or the whole run if it never rests; median over starts", unit: τ}

  figS02.matrix: {means: "`structured`, the trained W, or `full`, W + gJ"}
  figS02.weights.weight: {means: an entry of that matrix}
  figS02.means.weight: {means: mean of that matrix's entries in the bin}

  figS03.cue.angle: *cue
  figS03.runs.angle: *unwrapped
  figS03.error: *summed_error
  figS03.distance: {means: "reconstruction error |ẑ − z| of the open loop"}

  figS04.curve: {means: "0 for A to C, and 1 for D to F"}
  figS04.runs.angle: *unwrapped
  figS04.cues.angle: *cue
  figS04.predictions.error: *input_error
  figS04.predictions.velocity: *eq4
  figS04.fit: {means: "`drawn`; `usual samples`, with the printed M; or `compared cutoff`, with a lower cutoff"}
  figS04.cutoff: {means: share of the largest singular value below which the readout drops the others}
  figS04.eigenvalue: {means: "largest real part over the trained points, apart from the eigenvalue nearest zero", unit: 1/τ}

  figS05.velocity: {means: RMS of the simulated dψ/dt over starts and networks, unit: rad/τ}
  figS05.standard_error: {means: standard error of `velocity` over networks, unit: rad/τ}
  figS05.predicted: {means: "the same by Eq 4, from the RMS of Δ and the mean field's τ_eff", unit: rad/τ}
  figS05.least: {means: least RMS of Λ_ψ in one network, unit: 1/τ}
  figS05.most: {means: largest RMS of Λ_ψ in one network, unit: 1/τ}

  figS06.eigenvalue: {means: "largest real part, apart from the eigenvalue nearest zero", unit: 1/τ}
