# Each setting of the cohen section of config.yaml. docs/outcomes.md explains the origins and the ranges.
neurons:
  means: neurons in a network; the paper prints it for Fig 1, and gives no other size for Figs 2, 3 and S1 to S4
  symbol: N
  origin: printed
pattern_step: {means: "the least P, and the step in P, of the searches for α_S", origin: numerical}

dense.exponent: {means: exponent of the activation where Figs 1 and S3 do not vary it, symbol: n, origin: printed}
dense.smoothness: {means: smoothness of the activation where Figs 1 and S3 do not vary it, symbol: σ, origin: printed}
dense.threshold: {means: threshold of the neurons in Fig 1, symbol: θ, origin: printed}
dense.variation: {means: variation of the rates where Figs 1 and S3 do not vary it, symbol: CV, origin: printed}

sparse.exponent:
  means: exponent of the activation where Figs S1 and S2 do not vary it
  symbol: n
  origin: chosen
  range: [1.5]
  why: up to midway to 2, since the paper finds n ≈ 1 best; at n ≤ 0.75 Fig S2b would show no transition
sparse.variation:
  means: variation of the non-zero rates where Figs S1 and S2 do not vary it
  symbol: CV
  origin: chosen
  range: [0.5, 2]
  why: half to double

curves.loads: {means: loads along each curve of Figs 1 and S3, symbol: α, origin: numerical}
curves.networks: {means: networks whose weights are averaged; stability is that of the first, origin: numerical}
curves.tested_patterns: {means: patterns whose stability is tested at each load, origin: numerical}
curves.non_normal_patterns: {means: patterns whose Jacobian's non-normality is averaged, origin: numerical}
curves.solver_loads: {means: loads at which Clarabel solves rows, symbol: α, origin: numerical}
curves.solver_rows: {means: rows that Clarabel solves at each of those loads, origin: numerical}

fig01.activations:
  means: the activations of panels a to e
  symbol: n, σ
  origin: chosen
  range:
    - [{smoothness: 0.5, exponent: 1}, {smoothness: 1, exponent: 1}, {smoothness: 2, exponent: 1},
       {smoothness: 1, exponent: 0.9}, {smoothness: 1, exponent: 1.05}, {smoothness: 1, exponent: 1.5}]
    - [{smoothness: 0.125, exponent: 1}, {smoothness: 1, exponent: 1}, {smoothness: 8, exponent: 1},
       {smoothness: 1, exponent: 0.6}, {smoothness: 1, exponent: 1.2}, {smoothness: 1, exponent: 3}]
  why: each n half to twice as far from the printed 1, and each σ an octave nearer to farther
fig01.variations:
  means: the pattern variations of panels f to j
  symbol: CV
  origin: chosen
  range: [[0.25, 0.5, 1, 2, 4], [1, 2, 4, 8]]
  why: half to double, keeping the CVs that Figs 1 and 3 print
fig01.sizes.neurons: {means: sizes at which stability is followed in our figure of sizes, symbol: N, origin: numerical}
fig01.sizes.moment_neurons: {means: sizes at which the weights are followed, symbol: N, origin: numerical}
fig01.sizes.pooled_neurons:
  means: each size has this many over N networks for stability, and twice that for the weights
  origin: numerical
fig01.sizes.loads: {means: loads of our figure of sizes, symbol: α, origin: numerical}
fig01.sizes.marginal.exponent:
  means: exponent of the second activation in that figure, whose λ_mem is near zero
  symbol: n
  origin: chosen
  range: [1.05, 1.2]
  why: half to twice as far from 1
fig01.sizes.marginal.smoothness:
  means: smoothness of that second activation
  symbol: σ
  origin: chosen
  range: [0.5, 2]
  why: half to double
fig01.sizes.control_gain:
  means: row norm of what our figure of sizes adds to W without moving a fixed point
  origin: chosen
  range: [0.25, 1]
  why: half to double
fig01.self_coupled.variations:
  means: where α_S by Eq 8 is compared with α_S by Eq 19, which is at the CVs of Figs 1 and 3
  symbol: CV
  origin: printed
fig01.self_coupled.networks: {means: networks in that comparison, origin: numerical}

fig02.examples.main: {means: the network of panel a, origin: chosen, example: true}
fig02.examples.bulk:
  means: the networks of panel b whose largest prediction is λ_bulk; the first is judged
  origin: chosen
  range:
    - [{load: 0.125, exponent: 0.8, smoothness: 1, threshold: -2, variation: 2}]
    - [{load: 0.5, exponent: 0.8, smoothness: 1, threshold: -2, variation: 2}]
  why: half to double the load, at which λ_bulk stays the largest, as the caption requires
fig02.examples.average:
  means: the networks of panel b whose largest prediction is λ_ave; in the second it is the only positive one
  origin: chosen
  range:
    - [{load: 0.125, exponent: 1, smoothness: 1, threshold: 2, variation: 2},
       {load: 0.0625, exponent: 0.95, smoothness: 1, threshold: 2, variation: 4}]
    - [{load: 0.5, exponent: 1, smoothness: 1, threshold: 2, variation: 2},
       {load: 0.25, exponent: 0.95, smoothness: 1, threshold: 2, variation: 4}]
  why: half to double the load, at which λ_ave stays the largest, as the caption requires
fig02.examples.memory:
  means: the networks of panel b whose largest prediction is λ_mem; the first is judged
  origin: chosen
  range:
    - [{load: 0.0625, exponent: 1.5, smoothness: 1, threshold: -1, variation: 2}]
    - [{load: 0.25, exponent: 1.5, smoothness: 1, threshold: -1, variation: 2}]
  why: half to double the load, at which λ_mem stays the largest, as the caption requires
fig02.examples.marked_patterns: {means: patterns over which each dot is the median, origin: numerical}
fig02.survey.variations:
  means: the pattern variations of panels c to e
  symbol: CV
  origin: chosen
  range: [[0.25, 0.5, 1, 2, 4], [1, 2, 4, 8]]
  why: half to double, keeping the CVs that Figs 1 and 3 print
fig02.survey.draws: {means: networks drawn from the survey's lists at each CV, origin: numerical}
fig02.survey.patterns: {means: patterns whose Jacobian is examined in each of those networks, origin: numerical}
fig02.survey.exponents:
  means: the exponents that the survey draws from
  symbol: n
  origin: chosen
  range: [[0.75, 0.875, 1, 1.25, 1.5], [0.25, 0.5, 1, 2, 3]]
  why: half to twice as far from the printed 1, and above 0
fig02.survey.smoothnesses:
  means: the smoothnesses that the survey draws from
  symbol: σ
  origin: chosen
  range: [[0.5, 1, 2], [0.125, 1, 8]]
  why: an octave nearer to farther from the printed 1
fig02.survey.thresholds:
  means: the thresholds that the survey draws from
  symbol: θ
  origin: chosen
  range: [[-4, -2, -1, 0, 1], [-16, -8, -2, 0, 4]]
  why: half to double, keeping the printed −2
fig02.survey.loads: {means: the loads that the survey draws from, symbol: α, origin: numerical}

fig03.variations: {means: the grid of pattern variations in Figs 3 and S4, symbol: CV, origin: numerical}
fig03.exponents: {means: the grid of exponents in Figs 3 and S4, symbol: n, origin: numerical}
fig03.smoothnesses: {means: the grid of smoothnesses in Figs 3 and S4, symbol: σ, origin: numerical}
fig03.thresholds: {means: the grid of thresholds in Figs 3 and S4, symbol: θ, origin: numerical}
fig03.shown.variation: {means: pattern variation in panels a and b, symbol: CV, origin: printed}
fig03.shown.exponent:
  means: exponent of the map of panel a that fixes it
  symbol: n
  origin: chosen
  range: [0.9, 1.1]
  why: the paper finds substantial stability only at n ≈ 1, which we read as within 0.1
fig03.shown.smoothness:
  means: smoothness of the map of panel a that fixes it
  symbol: σ
  origin: chosen
  range: [0.5, 2]
  why: half to double
fig03.shown.threshold:
  means: threshold of the map of panel a that fixes it
  symbol: θ
  origin: chosen
  range: [-4, -1]
  why: half to double

figS01.threshold: {means: threshold of the neurons, symbol: θ, origin: chosen, range: [-2, -0.5], why: half to double}
figS01.sparsenesses: {means: the grid of shares of active neurons in panels c to e, symbol: f, origin: numerical}
figS01.rows: {means: rows that Clarabel solves at each point, origin: numerical}
figS01.moment_loads: {means: loads of panels c and d, symbol: α/α_C, origin: numerical}
figS01.capacity_loads: {means: loads of panels e and f, symbol: α/α_C, origin: numerical}
figS01.controls.sparseness:
  means: share of active neurons in panel f and its insets
  symbol: f
  origin: chosen
  range: [0.25, 0.75]
  why: from half to midway to 1, where patterns are no longer sparse
figS01.controls.smaller_sizes: {means: the other sizes of panel f, symbol: N, origin: numerical}
figS01.controls.least_size_rows: {means: "rows solved at the least size, where they scatter most", origin: numerical}
figS01.controls.inset_neurons:
  means: neurons in the insets of panel f
  symbol: N
  origin: chosen
  range: [64, 256]
  why: half to double
figS01.controls.exponents: {means: the grid of exponents at which capacity is compared, symbol: n, origin: numerical}
figS01.controls.variations: {means: the grid of variations at which capacity is compared, symbol: CV, origin: numerical}
figS01.controls.thresholds: {means: the grid of thresholds at which capacity is compared, symbol: θ, origin: numerical}
figS01.whole_matrices:
  means: where the moments of the weights are judged over all rows
  symbol: f, α/α_C
  origin: chosen
  range:
    - [{relative_load: 0.25, sparseness: 0.5}, {relative_load: 0.125, sparseness: 0.1}]
    - [{relative_load: 0.7, sparseness: 0.5}, {relative_load: 0.5, sparseness: 0.1}]
  why: half to double the load, but far enough below capacity that every row can be solved
figS01.sizes.sparseness:
  means: share of active neurons where the row norm is followed in N
  symbol: f
  origin: chosen
  range: [0.05, 0.2]
  why: half to double
figS01.sizes.relative_load:
  means: load at which the row norm is followed in N
  symbol: α/α_C
  origin: chosen
  range: [0.125, 0.5]
  why: half to double
figS01.sizes.threshold:
  means: threshold at which the row norm is followed in N; ours is the best of Fig S2c
  symbol: θ
  origin: chosen
  range: [-1, -0.25]
  why: half to double
figS01.sizes.neurons: {means: sizes at which the row norm is followed, symbol: N, origin: numerical}
figS01.sizes.rows: {means: rows solved at each of those sizes, origin: numerical}

figS02.thresholds: {means: the grid on which the best threshold is sought, symbol: θ, origin: numerical}
figS02.near_best: {means: a threshold is in the bands of panel c if its abscissa is this near the best, origin: numerical}
figS02.transitions:
  means: each curve's share of active neurons; the three `half` curves are those of panel b
  symbol: f
  origin: chosen
  range: # each with loads that span its transition
    - half: {sparseness: 0.25, loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]}
      half_small: {sparseness: 0.25, loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1, 1.125]}
      half_medium: {sparseness: 0.25, loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]}
      quarter: {sparseness: 0.5, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
    - half: {sparseness: 0.75, loads: [0.0625, 0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375]}
      half_small: {sparseness: 0.75, loads: [0.0625, 0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375]}
      half_medium: {sparseness: 0.75, loads: [0.0625, 0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375]}
  why: the f of panel b from half to midway to 1, where patterns are no longer sparse
"figS02.transitions.*.neurons": {means: this curve's point on the grid of sizes; null is cohen.neurons, symbol: N, origin: numerical}
"figS02.transitions.*.networks": {means: networks averaged in this curve, origin: numerical}
"figS02.transitions.*.loads": {means: loads along this curve, symbol: α, origin: numerical}
figS02.sweep.variations: {means: the grid of pattern variations in panel e, symbol: CV, origin: numerical}
figS02.sweep.sparsenesses: {means: the grid of shares of active neurons in panel e, symbol: f, origin: numerical}
figS02.sweep.exponents: {means: the grid of exponents in panel e, symbol: n, origin: numerical}

figS03.thresholds:
  means: the thresholds of the curves
  symbol: θ
  origin: chosen
  range: [[-4, -2, -1, 0, 1], [-16, -8, -2, 0, 4]]
  why: half to double, keeping the printed −2

figS04.mean_rates:
  means: the mean rates; 1 is the grid of Fig 3, and each other is searched in networks of its own
  symbol: ⟨r⟩
  origin: chosen
  range: [[0.7071, 1, 1.4142], [0.25, 1, 4]]
  why: half to twice as many octaves from the printed 1
figS04.variations: {means: the grid of pattern variations at the other mean rates, symbol: CV, origin: numerical}
figS04.near_optimal: {means: share of the best α_S that the bars and shading span, origin: printed}
figS04.direct_point.exponent:
  means: exponent at which only ⟨r⟩ is varied
  symbol: n
  origin: chosen
  range: [0.9, 1.1]
  why: the paper finds substantial stability only at n ≈ 1, which we read as within 0.1
figS04.direct_point.smoothness:
  means: smoothness at which only ⟨r⟩ is varied
  symbol: σ
  origin: chosen
  range: [0.5, 2]
  why: half to double
figS04.direct_point.threshold:
  means: threshold at which only ⟨r⟩ is varied
  symbol: θ
  origin: chosen
  range: [-4, -1]
  why: half to double
figS04.direct_point.variation:
  means: pattern variation at which only ⟨r⟩ is varied
  symbol: CV
  origin: chosen
  range: [2, 8]
  why: half to double
figS04.direct_mean_rates:
  means: the mean rates at that point
  symbol: ⟨r⟩
  origin: chosen
  range: [[0.5, 1, 2], [0.0625, 1, 16]]
  why: half to twice as many octaves from the printed 1

figS05.neurons: {means: rows of X and Y, symbol: N, origin: printed}
figS05.x_deviation: {means: standard deviation of the entries of X, symbol: σ_x, origin: printed}
figS05.y_deviation: {means: standard deviation of the entries of Y, symbol: σ_y, origin: printed}
figS05.loads: {means: the grid of ratios of columns to rows, symbol: α, origin: numerical}
figS05.correlations: {means: the grid of correlations between the entries of X and Y, symbol: τ, origin: numerical}

constraints.neurons:
  means: neurons in a network of our figure of constraints
  symbol: N
  origin: chosen
  range: [64, 256]
  why: half to double; the upper end is the paper's size
constraints.networks: {means: networks for each wiring, origin: numerical}
constraints.rows: {means: neurons of each network whose median gives its capacity, origin: numerical}
constraints.pattern_step: {means: "the least P, and the step in P, of the search for α_S", origin: numerical}
constraints.inhibitory_shares: {means: shares of inhibitory neurons with all pairs connected, origin: numerical}
constraints.densities: {means: "chances that a pair is connected, besides 1", symbol: c, origin: numerical}
constraints.diluted_share: {means: share of inhibitory neurons where the density varies, origin: chosen, example: true}
