# Every parameter of every figure, at its published value. docs/configuration.md says how to change one.
# `printed` marks a value from the paper; `chosen` marks one that the paper omits.

scale: paper # or quick: the same panels at small sizes
seed: 0
memory_limit_gb: null # a job that needs more is refused; null means this machine's memory

# Cohen & Lengyel, Dynamical stability for dense patterns in discrete attractor neural networks
# Symbols: exponent n, smoothness σ, threshold θ, variation CV, sparseness f, load α = P/N.
cohen:
  neurons: 256 # N; printed for Fig 1, chosen elsewhere
  pattern_step: 8 # chosen: the least P, and the step in P, of the searches for α_S
  dense: {exponent: 1, smoothness: 1, threshold: -2, variation: 2} # printed: what Figs 1 and S3 do not vary
  sparse: {exponent: 1, variation: 1} # chosen: what Figs S1 and S2 do not vary
  curves: # of Figs 1 and S3; all chosen
    loads: [0.0625, 0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625, 0.6875, 0.75, 0.8125, 0.875, 0.9375]
    networks: 10 # for the weights; stability is that of the first
    tested_patterns: 64
    non_normal_patterns: 3
    solver_loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875] # where Clarabel solves rows
    solver_rows: 8
  fig01: # chosen
    activations:
      - {exponent: 1, smoothness: 1}
      - {exponent: 1, smoothness: 0.25}
      - {exponent: 1, smoothness: 4}
      - {exponent: 0.8, smoothness: 1}
      - {exponent: 1.1, smoothness: 1}
      - {exponent: 2, smoothness: 1}
    variations: [0.5, 1, 2, 4]
  fig02: # chosen
    examples: # panel a, and the columns of panel b
      main: {exponent: 1, smoothness: 1, threshold: -2, variation: 4, load: 0.125}
      bulk:
        - {exponent: 0.8, smoothness: 1, threshold: -2, variation: 2, load: 0.25}
        - {exponent: 1, smoothness: 1, threshold: -2, variation: 1, load: 0.5}
      average:
        - {exponent: 1, smoothness: 1, threshold: 2, variation: 2, load: 0.25}
        - {exponent: 1, smoothness: 1, threshold: 1, variation: 1, load: 0.25}
      memory:
        - {exponent: 1.5, smoothness: 1, threshold: -1, variation: 2, load: 0.125}
        - {exponent: 1.25, smoothness: 1, threshold: -1, variation: 4, load: 0.125}
      marked_patterns: 7 # each dot is the median over these
    survey: # panels c-e: `draws` random picks from the lists, at each variation
      variations: [0.5, 1, 2, 4]
      draws: 45
      patterns: 3
      exponents: [0.5, 0.75, 1, 1.5, 2]
      smoothnesses: [0.25, 1, 4]
      thresholds: [-8, -4, -2, 0, 2]
      loads: [0.125, 0.25, 0.5, 0.75]
  fig03: # chosen; Fig S4 uses the same grid
    variations: [0.5, 1, 2, 4, 8]
    exponents: [0.5, 0.7, 0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.2, 1.3, 1.5, 1.75, 2]
    smoothnesses: [0.0625, 0.125, 0.25, 0.5, 0.7071, 1, 1.4142, 2, 4, 8]
    thresholds: [-10, -8, -6, -4, -3, -2, -1, -0.5, 0, 1, 2]
    shown: {variation: 4, exponent: 1, smoothness: 1, threshold: -2} # the slices of a and b; CV is printed
  figS01: # chosen
    threshold: -1
    sparsenesses: [0.1, 0.25, 0.5, 1]
    rows: 24 # that Clarabel solves at each point
    moment_loads: [0.1, 0.25, 0.4, 0.55, 0.7, 0.85] # α/α_C
    capacity_loads: [0.72, 0.76, 0.8, 0.84, 0.88, 0.92, 0.96, 1, 1.04, 1.08, 1.12, 1.16, 1.2, 1.24, 1.28] # α/α_C
    controls: # panel f and its insets
      sparseness: 0.5
      smaller_sizes: [64, 128]
      inset_neurons: 128
      exponents: [0.5, 1, 2]
      variations: [0.5, 1, 4]
    whole_matrices: # where the claims about the moments are measured, over all rows
      - {sparseness: 0.5, relative_load: 0.5}
      - {sparseness: 0.1, relative_load: 0.25}
  figS02: # chosen
    thresholds: [-32, -16, -8, -4, -2, -1, -0.5, -0.25, -0.125, 0.125, 0.5, 1]
    transitions: # the curves of a-d; `neurons: null` is cohen.neurons, and other sizes go to panel b
      dense: {sparseness: 1, neurons: null, networks: 1, loads: [0.03125, 0.0625, 0.125, 0.25]}
      half: {sparseness: 0.5, neurons: null, networks: 1, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
      quarter: {sparseness: 0.25, neurons: null, networks: 1, loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]}
      tenth: {sparseness: 0.1, neurons: null, networks: 1, loads: [0.1875, 0.375, 0.5625, 0.75, 0.9375, 1.125, 1.3125, 1.5, 1.6875]}
      half_small: {sparseness: 0.5, neurons: 64, networks: 8, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
      half_medium: {sparseness: 0.5, neurons: 128, networks: 4, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
    sweep: # panel e
      variations: [0.5, 1, 2]
      sparsenesses: [0.1, 0.25, 0.5]
      exponents: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2]
  figS03:
    thresholds: [-8, -4, -2, 0, 2] # chosen
  figS04:
    mean_rates: [0.5, 1, 2] # ⟨r⟩, chosen
    near_optimal: 0.975 # printed
    direct_point: {exponent: 1, smoothness: 1, threshold: -2, variation: 4} # chosen: where ⟨r⟩ is varied by simulation
    direct_mean_rates: [0.25, 1, 4] # chosen
  figS05:
    neurons: 500 # N, printed
    x_deviation: 1 # σ_x, printed
    y_deviation: 2 # σ_y, printed
    loads: [0.25, 0.5, 0.75] # α, chosen
    correlations: [0, 0.5, 0.9] # τ, chosen
