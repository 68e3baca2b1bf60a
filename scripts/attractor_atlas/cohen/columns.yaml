# What a row of each figure's tables is, which panels draw it, and what each column means.
tables:
  fig01.activations: {row: a voltage on one curve's activation function, panels: [a]}
  fig01.weights: {row: "a load on one curve, averaged over networks", panels: [b, c, d, g, h, i]}
  fig01.solver_rows: {row: "a load on one curve, for the few rows of the first network that Clarabel solves", panels: [b, c, g, h]}
  fig01.stability: {row: "a load on one curve, in the first network", panels: [d, e, i, j]}
  fig01.densities: {row: "a rate, for one CV", panels: [f]}
  fig01.by_size: {row: "a load, for one system and N; the figure `sizes` draws it"}
  fig01.convergence: {row: "an N, for one CV at α = 0.5; the figure `sizes` draws it"}
  sizes.by_size: {row: "a load, for one system and N", panels: [a, b, c]}
  sizes.convergence: {row: "an N, for one CV at α = 0.5", panels: [d]}
  fig02.examples: {row: an example network, panels: [a, b]}
  fig02.eigenvalues: {row: "an eigenvalue of one of an example's Jacobians, in the upper half-plane", panels: [a, b]}
  fig02.drive: {row: "a neuron, in the first pattern of the first example", panels: [a]}
  fig02.survey: {row: a network with parameters drawn from the survey's lists}
  fig02.on_curves: {row: "a network with the parameters of a curve of Fig 1 or S3, at one load"}
  fig02.densities: {row: "an error, for one eigenvalue and CV", panels: [c, d, e]}
  fig03.maps: {row: a simulated cell of one map, panels: [a, b]}
  fig03.terms: {row: "a point of one map, on the finer grid of the theory", panels: [a, b]}
  fig03.best: {row: "an exponent or a smoothness, for one CV, with the other two parameters at their best", panels: [c, d]}
  figS01.densities: {row: "a rate, for one CV", panels: [a]}
  figS01.activations: {row: "a voltage, for one exponent", panels: [b]}
  figS01.moments: {row: "a load, for one f, averaged over the rows solved", panels: [c, d]}
  figS01.stored: {row: a load on one curve, panels: [e, f, g]}
  figS01.capacity: {row: "a sparseness, in theory", panels: [g]}
  figS02.by_sparseness: {row: "a load, for one f, at the best threshold", panels: [a, c, d]}
  figS02.by_size: {row: "a load, for one N, at the best threshold", panels: [b]}
  figS02.exponents: {row: "an exponent, for one CV and f, at the best threshold", panels: [e]}
  figS03.activations: {row: a voltage on one curve's activation function, panels: [a]}
  figS03.weights: {row: "a load, for one threshold, averaged over networks", panels: [b, c, d]}
  figS03.solver_rows: {row: "a load, for one threshold, for the few rows of the first network that Clarabel solves", panels: [b, c]}
  figS03.stability: {row: "a load, for one threshold, in the first network", panels: [d, e]}
  figS04.simulated: {row: "the best simulated cell, for one mean rate and CV", panels: [a, b, c, d]}
  figS04.theory: {row: "the best cell by Eq 16, for one CV", panels: [a, b, c, d]}
  figS05.eigenvalues: {row: "a non-zero eigenvalue of X Y⁺, for one load and correlation"}
  figS05.discs: {row: "the disc of Eq 20, for one load and correlation"}

  constraints.networks: {row: one network under one wiring}
  constraints.loads: {row: "one wiring, over its networks", panels: [a, b, c, d]}
columns:
  constraints.inhibitory_share: {means: share of the neurons that are inhibitory; empty where the signs are free}
  constraints.network: {means: "which of the networks, from 0"}
  constraints.density: {means: chance c that a pair is connected}
  constraints.capacity: {means: "α_C: the most patterns that the median neuron stores, over N; in `loads`, the mean over networks"}
  constraints.capacity_min: {means: the least α_C of the networks}
  constraints.capacity_max: {means: the largest α_C of the networks}
  constraints.critical_load: {means: "α_S: the largest load that is stored with most patterns stable; in `loads`, the mean over networks"}
  constraints.critical_load_min: {means: the least α_S of the networks}
  constraints.critical_load_max: {means: the largest α_S of the networks}
  constraints.is_unstorable_beyond: {means: "whether the next load fails because a neuron cannot store it, and not for its Jacobians"}
  constraints.unstorable_beyond: {means: share of the networks in which the next load fails because a neuron cannot store it}
  # The network and its patterns
  neurons: {means: number of neurons N}
  load: {means: "patterns per neuron, α = P/N"}
  exponent: {means: exponent n of the activation}
  smoothness: {means: smoothness σ of the activation}
  threshold: {means: threshold θ of the neurons}
  variation: {means: "coefficient of variation of the non-zero rates, CV"}
  sparseness: {means: share f of the neurons that are active in a pattern}
  mean_rate: {means: mean rate ⟨r⟩ of the patterns}
  voltage: {means: "voltage above threshold, v − θ"}
  figS01.voltage: {means: voltage v}
  rate: {means: firing rate r}
  density: {means: probability density of the non-zero rates}
  scaled: {means: "probability density of log r, scaled to a peak of 1"}
  fig01.family: {means: "what the curves vary: `activation` (panels a to e) or `variation` (f to j)"}

  # Weights
  row_sum: {means: "sum of a row of W, mean over rows"}
  row_norm: {means: "L2 norm of a row of W, mean over rows"}
  median_row_norm: {means: "L2 norm of a row of W, median over rows"}
  rms_row_norm: {means: "L2 norm of a row of W, root mean square over rows"}
  asymmetry: {means: "asymmetry index of W, from 0 to 1"}
  row_sum_error: {means: "standard error of `row_sum`: over rows where Clarabel solves a few, and else over networks"}
  row_norm_error: {means: "standard error of `row_norm`: over rows where Clarabel solves a few, and else over networks"}
  median_row_norm_error: {means: standard error of `median_row_norm` over networks}
  rms_row_norm_error: {means: standard error of `rms_row_norm` over networks}
  asymmetry_error: {means: standard error of `asymmetry` over networks}
  theory_row_sum: {means: "row sum by the replica theory, which for dense patterns is Eq 7"}
  theory_row_norm: {means: "row norm by the replica theory, which for dense patterns is Eq 6"}
  fig01.convergence.row_sum: {means: mean row sum over that of Eq 7}
  fig01.convergence.row_norm: {means: mean row norm over that of Eq 6}
  sizes.row_sum: {means: mean row sum over that of Eq 7}
  sizes.row_norm: {means: mean row norm over that of Eq 6}
  disagreement: {means: relative distance between Clarabel's rows and those of Eq 19}

  # Storage
  spare_neurons: {means: N − P}
  stored: {means: share of the rows tested whose problem is feasible}
  feasible: {means: share of the rows tested whose problem is feasible; the moments are theirs}
  capacity: {means: critical capacity α_C by the replica theory}
  half_stored: {means: load at which `stored` falls to a half on this curve}
  figS01.family: {means: "what the curves vary: `sparseness`, `neurons`, `exponent`, `variation` or `threshold`"}
  figS01.value: {means: this curve's value of the parameter that `family` names}

  # Stability
  stable: {means: share of the patterns tested whose Jacobian is stable}
  stable_error: {means: standard error of `stable` over networks; empty for one network}
  non_normality: {means: "Henrici's index of the Jacobian, from 0 to 1, mean over a few patterns"}
  system: {means: "`usual` (the printed parameters), `marginal` (the second activation), `control` (larger weights) or `mixed` (patterns of unequal CVs)"}
  critical_load: {means: "simulated critical load for stability α_S, or 0 if the least load is unstable"}
  abscissa: {means: "largest real part of the Jacobian's spectrum, median over patterns", unit: 1/τ}
  mean_abscissa: {means: "largest real part of the Jacobian's spectrum, mean over patterns", unit: 1/τ}
  curve: {means: name of the curve under cohen.figS02.transitions}
  figS02.threshold: {means: the threshold θ with the least median abscissa; empty where all are alike}
  figS02.threshold_low: {means: least threshold that is nearly as good}
  figS02.threshold_high: {means: largest threshold that is nearly as good}
  least_load: {means: least load that the search tried}
  censored: {means: "whether the largest load tried is stable, so that α_S is a lower bound"}

  # Spectra
  example: {means: number of the example network}
  group: {means: "`main` (panel a), or the column of panel b: `bulk`, `average` or `memory`"}
  place: {means: "row of panel b, from 0"}
  real: {means: real part of the eigenvalue}
  imag: {means: imaginary part of the eigenvalue}
  fig02.real: {means: real part of the eigenvalue, unit: 1/τ}
  fig02.imag: {means: imaginary part of the eigenvalue, unit: 1/τ}
  fig02.bulk: {means: "real part of the rightmost eigenvalue, apart from the two outliers", unit: 1/τ}
  fig02.average: {means: real part of the eigenvalue whose eigenvector is nearest the uniform vector, unit: 1/τ}
  fig02.memory: {means: real part of the eigenvalue whose eigenvector is nearest the pattern, unit: 1/τ}
  bulk_real: {means: "real part of the empirical λ_bulk, median over the marked patterns", unit: 1/τ}
  bulk_imag: {means: imaginary part of that λ_bulk, unit: 1/τ}
  bulk_rightmost: {means: share of the marked patterns in which the empirical λ_bulk is the rightmost eigenvalue}
  theory_bulk: {means: λ_bulk by Eq 10, unit: 1/τ}
  average_real: {means: "real part of the empirical λ_ave, median over the marked patterns", unit: 1/τ}
  average_imag: {means: imaginary part of that λ_ave, unit: 1/τ}
  average_rightmost: {means: share of the marked patterns in which the empirical λ_ave is the rightmost eigenvalue}
  theory_average: {means: λ_ave by Eq 12, unit: 1/τ}
  memory_real: {means: "real part of the empirical λ_mem, median over the marked patterns", unit: 1/τ}
  memory_imag: {means: imaginary part of that λ_mem, unit: 1/τ}
  memory_rightmost: {means: share of the marked patterns in which the empirical λ_mem is the rightmost eigenvalue}
  theory_memory: {means: λ_mem by Eq 15, unit: 1/τ}
  theory_radius: {means: radius of the disc whose rightmost point is λ_bulk, unit: 1/τ}
  memory_correlation: {means: τ_mem by Eq 14}
  drive: {means: "φ(r) of Eq 13, the slope times the recurrent input"}
  eigenvalue: {means: "which prediction: `bulk`, `average` or `memory`"}
  fig02.error: {means: real part of the empirical eigenvalue minus its prediction, unit: 1/τ}
  fig02.density: {means: probability density of that error by a Gaussian kernel, unit: τ}
  share_shown: {means: "share of this eigenvalue's errors, over all CVs, that lie in the table's range"}
  correlation: {means: correlation τ between the entries of X and Y}
  centre: {means: "centre of the disc, on the real axis"}
  radius: {means: radius of the disc}
  share_inside: {means: share of the non-zero eigenvalues within 1.1 radii of the centre}
  reach: {means: "distance of the farthest eigenvalue from the centre, in radii"}

  # Phase diagrams
  view: {means: "`fixed` (panel a) or `optimised` (panel b), of the third parameter"}
  third_axis: {means: "the parameter on neither axis: `exponent`, `smoothness` or `threshold`"}
  third_value: {means: its fixed value; empty where it is optimised}
  fig03.x: {means: "exponent n, or smoothness σ if the third parameter is n"}
  fig03.y: {means: "threshold θ, or smoothness σ if the third parameter is θ"}
  fig03.bulk: {means: "c_rf/c_rr − 1, the centre of the bulk, which forbids stability where positive", unit: 1/τ}
  fig03.average: {means: "λ_ave by Eq 12; if optimised, the least where the bulk can be stable", unit: 1/τ}
  fig03.memory: {means: "λ_mem by Eq 15 where τ_mem > 0.95; if optimised, the least where the bulk can be stable", unit: 1/τ}
  fig03.axis: {means: "`exponent` (panel c) or `smoothness` (panel d)"}
  fig03.value: {means: value of the parameter that `axis` names}
  fig03.theory: {means: the best α_S by Eq 16}

  # Optima
  figS04.simulated.critical_load: {means: the best simulated α_S}
  figS04.theory.critical_load: {means: the best α_S by Eq 16}
  figS04.smoothness: {means: smoothness σ of the best cell}
  figS04.smoothness_low: {means: least σ among the near-optimal cells}
  figS04.smoothness_high: {means: largest σ among the near-optimal cells}
  figS04.smoothness_at_edge: {means: "1 if the best σ is at an end of its grid, and else 0"}
  figS04.exponent: {means: exponent n of the best cell}
  figS04.exponent_low: {means: least n among the near-optimal cells}
  figS04.exponent_high: {means: largest n among the near-optimal cells}
  figS04.exponent_at_edge: {means: "1 if the best n is at an end of its grid, and else 0"}
  figS04.threshold: {means: threshold θ of the best cell}
  figS04.threshold_low: {means: least θ among the near-optimal cells}
  figS04.threshold_high: {means: largest θ among the near-optimal cells}
  figS04.threshold_at_edge: {means: "1 if the best θ is at an end of its grid, and else 0"}
