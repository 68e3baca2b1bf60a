# Every parameter of every figure, at its published value. docs/configuration.md says how to change one.
# scripts/attractor_atlas/<paper>/origins.yaml says what each one means, and whether the paper prints it or we chose it.

papers: [cohen, natale, spalla, can, darshan, recall] # those of `figures/all`; see docs/own-paper.md to add yours
scale: paper # or quick: the same panels at small sizes
seed: 0
memory_limit_gb: null # a job that needs more is refused; null means what this machine allows
kept_results_gb: 2 # of earlier results, kept so that going back to their settings is free; 0 keeps none

# `snakemake experiments/NAME` builds one, and compares its runs on a page. See docs/experiments.md.
experiments:
  disc_size: # how large must a random matrix be for its spectrum to fill the predicted disc?
    figures: [cohen/figS05]
    vary:
      cohen.figS05.neurons: [125, 250, 500]
      seed: [0, 1, 2]
  stimulus_strength: # the paper omits the stimulus amplitude; how strong must it be to move the bump?
    figures: [natale/fig01]
    vary:
      natale.trial.amplitude: [10, 30, 100]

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
    sizes: # our panels k-m
      neurons: [64, 128, 256, 512] # for stability
      moment_neurons: [64, 256, 1024] # for the weights, at α = 0.5
      pooled_neurons: 1024 # each N has this many over N networks for stability, and twice that for the weights
      loads: [0.0625, 0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]
      marginal: {exponent: 1.1, smoothness: 1} # a second activation, whose λ_mem is near zero
      control_gain: 2 # the row norm of what the control adds to W without moving a fixed point
    self_coupled: {variations: [2, 4], networks: 3} # α_S with Eq 8 for Eq 19, at the CVs printed for Figs 1 and 3
  fig02: # chosen
    examples: # panel a, and the columns of panel b
      main: {exponent: 1, smoothness: 1, threshold: -2, variation: 2, load: 0.25}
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
      draws: 135
      patterns: 1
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
      least_size_rows: 64 # rows scatter most at the least N, and are cheapest there
      inset_neurons: 128
      exponents: [0.5, 1, 2]
      variations: [0.5, 1, 4]
      thresholds: [-4, -1, 0.5]
    whole_matrices: # where the claims about the moments are measured, over all rows
      - {sparseness: 0.5, relative_load: 0.5}
      - {sparseness: 0.1, relative_load: 0.25}
    sizes: {sparseness: 0.1, relative_load: 0.25, threshold: -0.5, neurons: [256, 1024], rows: 128} # θ is Fig S2c's best
  figS02: # chosen
    thresholds: [-32, -16, -8, -4, -2, -1, -0.5, -0.25, -0.125, 0.125, 0.5, 1]
    near_best: 0.01 # the bands of panel c hold the thresholds whose abscissa is this near the best
    transitions: # the curves of a-d; `neurons: null` is cohen.neurons, and other sizes go to panel b
      dense: {sparseness: 1, neurons: null, networks: 1, loads: [0.03125, 0.0625, 0.125, 0.25]}
      half: {sparseness: 0.5, neurons: null, networks: 1, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
      quarter: {sparseness: 0.25, neurons: null, networks: 1, loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]}
      tenth: {sparseness: 0.1, neurons: null, networks: 1, loads: [0.1875, 0.375, 0.5625, 0.75, 0.9375, 1.125, 1.3125, 1.5, 1.6875]}
      half_small: {sparseness: 0.5, neurons: 64, networks: 8, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
      half_medium: {sparseness: 0.5, neurons: 128, networks: 4, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
    sweep: # panel e
      variations: [0.5, 1, 2]
      sparsenesses: [0.1, 0.25, 0.5, 1]
      exponents: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2]
  figS03:
    thresholds: [-8, -4, -2, 0, 2] # chosen
  figS04:
    mean_rates: [0.5, 1, 2] # ⟨r⟩, chosen; 1 is Fig 3's grid, and each other is searched in networks of its own
    variations: [0.5, 1, 2, 4, 8] # chosen: where the other mean rates are searched
    near_optimal: 0.975 # printed
    direct_point: {exponent: 1, smoothness: 1, threshold: -2, variation: 4} # chosen: where ⟨r⟩ is varied with nothing else
    direct_mean_rates: [0.25, 1, 4] # chosen
  figS05:
    neurons: 500 # N, printed
    x_deviation: 1 # σ_x, printed
    y_deviation: 2 # σ_y, printed
    loads: [0.25, 0.5, 0.75] # α, chosen
    correlations: [0, 0.5, 0.9] # τ, chosen

# Natale, Hentschel & Nemenman, Precise spatial memory in local random networks
natale: # lengths are in units of the side L, times in units of τ
  network:
    neurons: 4096
    cutoff: 0.06
    log_mean: -0.702
    log_deviation: 0.8752
  candidates: 32
  dynamics:
    mean_rate: 0.02
    scale: 18
    steepness: 0.5
    threshold: 16
    exponent: 1.5
  trial:
    amplitude: 100
    patch_radius: 0.06
    stimulus_duration: 5
    duration: 40
    wrap: true
  relaxation: 100
  sites_per_side: 100
  active_threshold: 10
  decimals: 2
  pixels: 100
  tolerance: 3.0e-3
  sweep_tolerance: 1.0e-2
  control_trials: 400
  control_bumps: 5
  amplitude_ends: [50, 300]
  ensemble:
    networks: 3
    trials: 1000
    cutoffs: [0, 0.002, 0.01, 0.015, 0.02, 0.025, 0.03, 0.08, 0.11, 0.13, 0.16]
  fig01:
    previous_site: [0.75, 0.25]
    sites: [[0.2, 0.2], [0.2, 0.3], [0.2, 0.4], [0.3, 0.2], [0.3, 0.3], [0.3, 0.4], [0.4, 0.2], [0.4, 0.3], [0.4, 0.4]]
    time_step: 0.25
    probes: 40
    separation: 0.5
    random_starts: 5
    distribution_trials: 1000
  fig02:
    sites: [[0.3, 0.7], [0.65, 0.4]]
    bumps: 1000
    participation_power: 1
  fig03:
    passes: 10
    decimals: [0, 1, 2, 3, 4, 5, 6]
    long_duration: 400
    long_passes: 1
    long_tolerance: 1.0e-4
  fig05:
    cutoffs: [0.005, 0.01, 0.0125, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06, 0.08, 0.09, 0.11, 0.13, 0.16, 0.18, 0.21]
    passes: 1
    patch_follows_cutoff: false
    strict_threshold: 50
    bumps: 80
    end_cutoffs: [0.11, 0.16, 0.18, 0.21]
    end_trials: 200
  fig06:
    radii_in_spacings: [0.5, 1, 2, 3, 3.84, 5, 6, 8, 10, 13, 16, 20, 25, 32, 50]
    passes: 1
    variant_radii_in_spacings: [2, 3, 3.84, 6, 10, 16, 20, 25, 32, 40, 45, 50, 55]
    variant_trials: 600
    unselected_networks: 20
    unselected_trials: 5
  capacity:
    neurons: [1024, 2048, 4096, 8192]
    networks: 3
    trials: 1000

# Spalla, Cornacchia & Treves, Continuous attractors for dynamic memories
spalla:
  # `authors' code` marks a value from github.com/davidespalla/Dynamic-Continuous-Attractors.
  # A network has N = side^dimensions units, maps of `length` L, and a share f (`sparsity`) of its units active.
  steps: 200 # of a run with one map, printed
  transient: 50 # steps left out of speeds and peaks, chosen
  retrieval: # a run succeeds when its largest overlap is above this share of a one-map network's
    cued_share: 0.9 # from a cue, authors' code
    random_share: 0.95 # from random rates, printed
  fig02:
    asymmetry: 1 # γ; authors' code in 2D and 3D, chosen in 1D
    random_starts: 20 # chosen
    line: {side: 1000, length: 10, sparsity: 0.3} # N printed; L and f from the authors' code
    sheet: {side: 40, length: 10, sparsity: 0.05} # N printed; L and f from the authors' code
    volume: {side: 15, length: 5, sparsity: 0.03} # authors' code
    snapshot_gaps: {line: 3, sheet: 4, volume: 3} # steps; chosen in 1D, else authors' code
  animation:
    frames: 60 # steps shown of the 1D and 2D networks of fig02, chosen
  fig03:
    gain: 2 # g, authors' code
    asymmetries: [0, 1, 1000] # γ, authors' code
    real_reach: 10 # largest |Re k| shown, authors' code
    imaginary_reach: 5 # largest |Im k| shown, authors' code
    points: 500 # along each axis, authors' code
  fig04:
    gain: 2 # g, authors' code
    log_asymmetries: {start: -5, stop: 5, points: 30} # log₁₀ γ, authors' code
    simulated_asymmetries: [0.01, 0.1, 1, 10, 1000] # γ, chosen
    neurons: 1000 # N, printed
    length: 10 # L, chosen; f is then 2R/L
    by_sparsity: # panel (c), chosen
      sparsities: [0.02, 0.05, 0.1, 0.2, 0.3, 0.4] # f, the range of Fig 11a
      asymmetries: [0.3, 1, 3] # γ
    continuous: {asymmetry: 1, time_step: 0.02, steps: 500} # Eq 2, at those f; chosen
  fig05:
    line: {side: 1000, length: 10, sparsity: 0.2} # N printed; L and f from the authors' code
    asymmetry: 1 # γ, authors' code
    snapshot_gaps: {gaussian_derivative: 5, sine: 2, step: 5} # steps, authors' code
  fig06:
    line: {side: 1000, length: 10, sparsity: 0.2} # N printed; L and f chosen
    asymmetries: {start: 0, stop: 2, points: 21} # γ, chosen
    widths: {start: 0.25, stop: 4, points: 9} # ξ, spaced logarithmically, chosen
  fig07:
    maps: 3 # p, printed
    asymmetry: 1 # γ, chosen
    steps: 100 # chosen
    line: {side: 1000, length: 10, sparsity: 0.2} # N printed; L and f chosen
    sheet: {side: 40, length: 10, sparsity: 0.05} # N printed; L and f chosen
    snapshot_gap: 4 # steps, chosen
    random_starts: 10 # chosen
  fig08:
    length: 60 # L, printed
    asymmetries: {start: 0, stop: 3, points: 15} # γ, authors' code
  fig09:
    lengths: {start: 27.825594, stop: 1000, points: 8} # L, spaced logarithmically, authors' code
    asymmetries: {start: 0, stop: 3, points: 10} # γ, authors' code
  fig10:
    line: {side: 1000, length: 10, sparsity: 0.2} # N and L printed; f from the authors' code
    networks: 10 # D, printed
    asymmetries: [0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2] # γ, authors' code
    loads: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30] # p, authors' code
    cued_steps: 50 # authors' code
    random_steps: 200 # printed
  fig11: # N is printed; the rest is from the authors' code
    line:
      side: 1000
      networks: 10 # D
      steps: 50
      asymmetries: [0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2] # γ
      loads: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30] # p
      lengths: [5, 6, 7, 8, 9, 10, 20, 30, 40, 50, 60, 70, 80, 100] # L
      sparsities: [0.4, 0.3, 0.28, 0.25, 0.22, 0.2, 0.1, 0.06, 0.05, 0.04, 0.03, 0.03, 0.02, 0.02] # f at each L
    sheet:
      side: 40
      networks: 10 # D
      steps: 200
      asymmetries: [0, 0.4, 0.8, 1.2, 1.6, 2, 2.4, 2.8, 3.2, 3.6, 4] # γ
      loads: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30] # p
      lengths: [5, 7, 8, 9, 10, 11, 13, 15, 18, 20] # L
      sparsities: [0.12, 0.06, 0.047, 0.037, 0.03, 0.025, 0.018, 0.013, 0.009, 0.007] # f at each L
    control_every: 1 # the control runs one network at every nth length of `line`, chosen
    growth: # the capacity against N, chosen
      networks: 6
      asymmetry: 1 # γ
      line: {sides: [500, 1600], length: 10, sparsity: 0.2, steps: 50}
      sheet: {sides: [28, 48], length: 10, sparsity: 0.03, steps: 200}
  shooting:
    step: 0.005 # in x, chosen
    extent: 30 # largest x shown, chosen
    excess: 1.0e-4 # u₀ − u* when γ > 0, chosen
  fig12:
    gain: 1 # g, printed
    offset: -1.8 # w, printed
    excesses: {below: -1.0e-3, critical: 1.0e-6, above: 0.1} # u₀ − u*, chosen
  fig13:
    gain: 1 # g, printed
    offset: -1.8 # w, printed
    asymmetry: 0.2 # γ, printed
    shifts: {below: 0.15, above: 0.25} # Δx on either side of Δx*, chosen
    ring_length: 60 # chosen
  fig14:
    gain: 0.7 # g, printed
    offset: -1.3 # w, printed
    asymmetries: [0, 1, 2] # γ, authors' code
    ring_length: 60 # chosen
    reach: 10 # largest |x| shown, chosen

# Can & Krishnamurthy, Emergence of robust memory manifolds
can:
  # Time is in units of a neuron's time constant. Wherever a network is left to settle, `settling` gives
  # the Euler step, the largest |dh/dt| that counts as rest, and the cap on the time; all are chosen.
  initial_deviation: 1 # of the Gaussian initial state, chosen
  self_stabilised: # Figs 3, 5, 8 and 9
    output_gain: 1 # γ, printed
    active_gain: 1 # G, printed
    bias: 0 # b, printed for Fig 8 and chosen elsewhere
  fig01:
    active_fraction: 0.5 # μ_σ, printed
    gains: {start: 1, stop: 4, points: 151} # g, chosen
    held: # the test of the bound: typical frozen units, with the gates held; all chosen
      sizes: [125, 500, 2000] # N
      gains: [2.5, 3, 3.5, 4] # g
      units: 20000 # in all the networks of one size, so 10 of the largest
      # With held gates a disc of eigenvalues is stable under the same condition at any step up to 1.
      settling: {time_step: 0.5, tolerance: 1.0e-4, duration: 250}
    finite: # networks whose gates are free, all chosen
      sizes: [50, 100, 200] # N
      gains: [1.5, 2, 3, 4] # g
      networks: 60
      larger_sizes: [400] # N, with fewer networks
      larger_networks: 12
      ungated_networks: 6 # the control, at the largest of `sizes`
      settling: {time_step: 0.1, tolerance: 1.0e-6, duration: 1000}
  fig02:
    neurons: 1000 # N, chosen
    gain: 2 # g, chosen
    networks: 8 # chosen; the first is drawn
    displacement: 1.0e-5 # of the step along the sheet, chosen
    settling: {time_step: 0.2, tolerance: 1.0e-10, duration: 1000}
  fig03:
    neurons: 500 # N, printed
    gain: 2 # g, printed
    symmetries: [0, 0.8, -0.8] # η, printed; the first is repeated with a diagonal W
    high_gain: 4 # g of a sterner test of the diagonal W, chosen inside the ssRNN's range in Fig 9
    networks: 12 # chosen; the first is drawn
    settling: {time_step: 0.05, tolerance: 1.0e-8, duration: 300}
  fig04:
    gain: 2 # g, printed
    coupling: [[-0.14, 0.13, -0.62], [-0.45, -0.19, -1.50], [0.27, -0.28, -1.16]] # J, printed (Eq C1)
    gating: [[0.57, -0.26, 0.95], [0.02, 0.27, -0.46], [1.0, -0.04, -0.04]] # W, printed (Eq C2)
    starts: {start: -1, stop: 1, points: 20} # along each axis; the cube is printed, the points chosen
    central_starts: {start: -0.05, stop: 0.05, points: 6} # fills the grid's cell round the origin, chosen
    settling: {time_step: 0.01, tolerance: 1.0e-8, duration: 100}
    mesh_points: 401 # along each side of a sheet that is solved for, chosen
    origin_radius: 0.001 # an end state this near counts as the origin, chosen
    gap_radii: [0.3, 0.6] # the gap between the sheets is measured outside these, chosen
    views: [[20, 120], [12, 200]] # elevation and azimuth in degrees, chosen
  fig05:
    neurons: 100 # N, printed
    gain: 1 # g, printed
    channels: 5 # zero modes that receive a pulse, printed
    pulse_duration: 5 # printed
    rest_duration: 45 # after each pulse, chosen
    amplitude: 0.02 # the largest; a pulse has either sign and at least half this size, chosen
    strong_amplitude: 0.2 # the other end of its range: the area is then as large as a state; chosen
    small_neurons: 20 # N of the smallest integrator in the text, printed
    ungated_networks: 20 # of each size, for the control; chosen
    networks: 100 # chosen; the one with the median cross-talk is drawn
    settling: {time_step: 0.05, tolerance: 1.0e-9, duration: 300}
  fig06:
    neurons: 1000 # N, printed
    steepness: 50 # α, printed
    gain: 2 # g, printed
    inset_gain: 4 # g of the inset, printed
    initial_mean: 0.5 # chosen; footnote 37 says that it is positive
    time_step: 0.1 # in the fast transient, before the window starts; chosen
    late_time_step: 0.25 # at most, after it; chosen
    sample_interval: 1 # chosen
    duration: 2000 # of the run that is drawn, chosen
    traces: 8 # chosen
    networks: 10 # chosen; the one with the median late speed is drawn
    window: {start: 50, stop: 200, lag: 50} # the early one, over which every network is measured; chosen
    late_span: 200 # of the late window, which follows it; chosen
  fig07:
    neurons: 100 # N, printed
    kick_variance: 0.25 # of each component, printed
    gains: [2, 3] # g, chosen
    networks: 500 # chosen
    kicks: 20 # for each network, chosen
    attempts: 20 # initial states tried in search of a network's fixed point, chosen
    settling: {time_step: 0.1, tolerance: 1.0e-8, duration: 1000} # before the kicks
    relaxing: {time_step: 0.1, tolerance: 1.0e-6, duration: 2000} # after each
    step_check: {networks: 20, time_step: 0.02} # the same kicks at the largest gain, chosen
  fig08:
    neurons: 50 # N, printed
    small_neurons: 20 # N of the smallest network in the text, printed
    gain: 1 # g, printed
    high_gain: 4 # g of a sterner test, chosen inside the ssRNN's range in Fig 9
    biases: [-0.3, -0.15, 0, 0.15, 0.3] # b, at the high gain; chosen
    bias_networks: 40 # chosen
    networks: 200 # chosen; the first is drawn
    settling: {time_step: 0.05, tolerance: 1.0e-8, duration: 300}
  fig09:
    dimensions: {start: 0.05, stop: 0.95, points: 91} # d = 1 − μ_σ, chosen
    largest_gain: 10 # the top of the diagram, chosen
    spot_check: # simulations with the gates held, all chosen
      neurons: 1000 # N
      dimensions: [0.25, 0.75] # d
      gated_gain: 4 # g of the gRNN
      self_stabilised_gain: 8 # g of the ssRNN
      networks: 7
      settling: {time_step: 0.5, tolerance: 1.0e-8, duration: 200}
  fig10:
    neurons: 100 # N, printed
    notch_width: 0.1 # β, printed
    gain: 1.2 # g, chosen inside the mean-field range for this gate
    amplitude: 0.05 # of the pulse that is drawn, chosen
    other_amplitudes: [0.01, 0.025, 0.1, 0.2] # chosen
    pulse_duration: 5 # chosen
    rest_duration: 100 # chosen
    networks: 200 # chosen
    settling: {time_step: 0.05, tolerance: 1.0e-8, duration: 500}
  robustness: # Section IV A has no figure of a perturbed J, so all are chosen
    neurons: 200 # N
    gain: 2 # g
    perturbations: [0.003, 0.01, 0.03, 0.1, 0.3, 1] # δ
    outer_norms: [0.5, 1, 2, 3, 4] # |u|² of the perturbation u uᵀ
    amplitude: 0.02
    pulse_duration: 5
    rest_duration: 45
    networks: 24
    settling: {time_step: 0.1, tolerance: 1.0e-8, duration: 1000}
  geometry: # Appendix B has no figure, so all are chosen
    sizes: [250, 500, 1000] # N
    gain: 2 # g
    networks: 8 # of each size
    extra_small_networks: 32 # more of the smallest size, where they differ most
    normals: 200 # random normal directions at each fixed point
    difference_step: 1.0e-4 # of the finite difference that tests the tangent
    settling: {time_step: 0.2, tolerance: 1.0e-8, duration: 1000}
  balanced: # Appendix E has no figure, so all are chosen
    circuit:
      feedback: 100 # J
      time_constant: 1 # τ
      excitatory_time: 5 # τ_E
      inhibitory_time: 0.5 # τ_I
    rates: {start: 0, stop: 4, points: 81} # r
    tested_rates: [0, 0.5, 1] # r at which Eq E8 is judged
    initial_rate: 1 # r(0) of the decay
    times: {start: 0, stop: 1353, points: 1354} # three times the longest time constant of Eq E8
    transient: 20 # left out when the decays are compared

# Darshan & Rivkind, Learning to represent continuous variables in heterogeneous neural networks
darshan:
  # Times are in units of τ. `_degrees` are phases γ on the curve, which equal ψ on a ring.
  neurons: 1000 # N, printed; a figure's own `neurons` replaces it
  amplitude: 1.2 # A, printed
  heterogeneity: 1 # g, printed
  samples: 40 # M, printed
  time_step: 1 # dt, authors' code; the paper uses 0.1 or 1
  angles: 160 # points on a drawn manifold, authors' code
  solver: # all chosen
    cutoff: 1.0e-8 # every readout drops singular values below this share of the largest
    tolerance: 1.0e-12 # residual of the states that a readout is fitted to
    rough_tolerance: 1.0e-5 # residual of states whose use is well conditioned
    gain_tolerance: 1.0e-7 # last term of the series for G(s)
    max_steps: 1000
  ensemble: # the rings behind Figs 3C, 4E-F and S5A
    neurons: 4000 # N, printed
    networks: 10 # printed
    heterogeneities: [0.2, 0.5, 0.8, 1, 1.2, 1.5, 1.8] # g, chosen
    baseline_heterogeneity: 0.01 # the g that velocities are compared with, chosen
    sample_counts: [4, 6, 8, 10, 12, 14] # M, authors' code
    drift_angles: 40 # chosen
    gain_tolerance: 2.0e-5 # chosen
    effort: # chosen: `patience` sweeps aim at solver.tolerance, then any more at `accepted_residual`
      patience: 16
      accepted_residual: 1.0e-4
    probe: # the run that measures τ_eff
      strength: 0.01 # ε, printed
      cue_degrees: 90 # printed
      start_degrees: 36 # chosen, so that the bump is near the printed π/4
      transient: 30 # chosen
      duration: 50 # chosen
    drift: # the runs of Fig S5A, without input; chosen
      stride: 5 # a network starts from every fifth of the drift_angles, and the next from their neighbours
      duration: 4 # the velocity is that of the last step
  fig01:
    heterogeneity: 1.2 # g in C and D, printed
    strength: 0.04 # ε, authors' code
    cue_degrees: [-120, 0, 90] # authors' code
    cue_duration: 300 # chosen
    pause: 200 # chosen
    starts: 16 # chosen
    duration: 1000 # chosen
    # g in E, authors' code
    heterogeneities: [0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8]
    histogram_heterogeneities: [0.2, 1.2] # chosen
    networks: 5 # chosen
    effort: {patience: 1, accepted_residual: 1.0e-4} # chosen
    theory_draws: 40000 # tuning curves for Eq 53, chosen
  fig02:
    ellipse: {symmetry: 2, deformation: 0.2} # a and h, printed
    neurons: 4000 # N in B to G, printed
    angles: 80 # chosen
    large_neurons: 16000 # N in A, printed
    large_angles: 40 # chosen
  fig03:
    ring: # A and B; D repeats the first run
      strength: 0.01 # ε, printed
      start_degrees: [-75, -15, 30, 170, 245] # chosen
      cue_degrees: [90, 90, 90, 90, 90] # printed
      duration: 1500 # chosen
    heterogeneities: [0.01, 1, 1.5] # g in D, authors' code
    onset: 50 # of the input in D, printed
    shapes: # E to H
      - {symmetry: 2, deformation: 0.2} # printed
      - {symmetry: 4, deformation: -0.15} # authors' code
    shaped:
      strength: 0.01 # ε, printed
      start_degrees: [22.5, 67.5] # chosen
      cue_degrees: [-90, 180] # printed
      duration: 1500 # chosen
    transient: 15 # dropped before velocities are taken, chosen
    networks: 7 # on which Eq 4 is judged, chosen
    tested_duration: 400 # of their runs, chosen
  fig04:
    sparse: # A
      neurons: 16000 # N, printed
      samples: 6 # M, printed
      angles: 40 # chosen
      starts: 6 # chosen
      simulated_duration: 30 # chosen; Eq 4 continues from there
      duration: 3000 # chosen
    heterogeneities: [0.5, 1.5] # g in B, C (printed) and D (chosen)
    sample_counts: [6, 12, 40] # M in B and C, printed
    angles: 120 # authors' code
    starts: 24 # chosen
    duration: 1000 # authors' code
    networks: 5 # in D, and for the basins of the trained points, chosen
    basin_angles: 40 # chosen
    shown_sample_counts: [6, 8, 12] # in E, printed
    shown_heterogeneities: [0.2, 0.5, 1, 1.5, 1.8] # in F and Fig S5A, chosen
  fig05:
    perturbation: # D
      heterogeneities: [0.01, 0.8, 1.5] # g, chosen
      time_step: 0.1 # authors' code
      pulse: 0.01 # authors' code
      pulse_time: 80 # printed
      noise: 0.01 # chosen
      duration: 160 # chosen
    heterogeneities: [0.01, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8] # g in E, chosen
    networks: 10 # printed
    effort: {patience: 30, accepted_residual: 1.0e-5} # chosen
    spectrum_heterogeneities: [0.4, 1.4] # authors' code
  fig06:
    neurons: 4000 # N, printed
    collapse: # A
      shape: {symmetry: 4, deformation: -0.5} # printed
      noise: 0.01 # SD added to each starting x_i, chosen
      midway: 80 # chosen
      duration: 500 # chosen
    families: # B and C: a and g printed, h from the authors' code
      - symmetry: 2
        heterogeneity: 0.2
        deformations: [-0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
      - symmetry: 4
        heterogeneity: 1
        deformations: [-0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    components: [2, 4, 6, 20] # K, printed but for 20
    sweep: # the shape of A against g, at the default N; the paper does not show it, so all chosen
      heterogeneities: [0.4, 0.7, 1, 1.3, 1.6]
      networks: 3
      effort: {patience: 40, accepted_residual: 1.0e-6}
  fig07:
    cases: # printed
      - {symmetry: 2, deformation: 0, heterogeneity: 0.8, amplitude: 1.2}
      - {symmetry: 2, deformation: 0.5, heterogeneity: 0.2, amplitude: 1.2}
      - {symmetry: 2, deformation: -0.5, heterogeneity: 0.2, amplitude: 1.2}
      - {symmetry: 4, deformation: -0.4, heterogeneity: 0.2, amplitude: 0.9}
    components: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20] # K, chosen
  figS01:
    strength: 0.04 # ε in C, printed
    cue_degrees: 90 # chosen
    starts: 16 # chosen
    duration: 400 # chosen
    networks: 21 # on which B and C are judged, chosen
    tested_starts: 8 # in each of them, chosen
    scatter: # D
      amplitudes: [0.5, 1, 1.2, 1.5, 2] # A, printed
      heterogeneities: [0.01, 0.1, 0.3, 0.5] # g, printed
      networks: 5 # printed
      starts: 160 # printed
      time_step: 0.25 # chosen
      duration: 2 # the velocity is that of the last step, chosen
    large: # E
      neurons: 4000 # N, printed
      networks: 10 # authors' code
      heterogeneities: [0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1] # g, chosen
      angles: 20 # chosen
    many: # E again, with enough networks to test Eq 107; all chosen
      neurons: 400
      networks: 300
      heterogeneities: [0.1, 0.4, 0.6, 1]
      angles: 12
  figS02:
    bins: 40 # chosen
  figS03:
    shape: {symmetry: 4, deformation: -0.15} # a and h, printed
    strength: 0.01 # ε, printed
    cue_degrees: 30 # printed
    extent: 2 # of the maps, authors' code
    grid_points: 81 # along each axis, chosen
    starts: 6 # printed
    duration: 2000 # chosen
  figS04:
    neurons: 4000 # N, authors' code
    samples: 80 # M, authors' code; the printed 40 is reported too
    cutoff: null # replaces solver.cutoff in this figure, if given
    compared_cutoff: 1.0e-11 # its eigenvalues are reported but not drawn, chosen
    tolerance: 1.0e-13 # chosen
    shapes: # printed
      - {symmetry: 4, deformation: -0.2}
      - {symmetry: 4, deformation: 0.9}
    drive:
      strength: 0.01 # ε, authors' code
      start_degrees: [0, 45, 20] # authors' code, which gives the third run to the second shape only
      cue_degrees: [90, 136, 180] # authors' code
      duration: 1000 # chosen
    transient: 15 # chosen
  figS05:
    families: # B and C: a printed, g from the authors' code, h chosen
      - {symmetry: 2, heterogeneity: 0.2, deformations: [-0.4, 0, 0.4]}
      - {symmetry: 4, heterogeneity: 1, deformations: [-0.2, -0.1, 0.1, 0.2]}
    sample_counts: [4, 6, 8, 12, 16, 20, 24, 40] # M, chosen
    networks: 5 # chosen
  figS06:
    neurons: 4000 # N, authors' code
    samples: 80 # M, authors' code
    cutoff: null # replaces solver.cutoff in this figure, if given
    tolerance: 1.0e-12 # chosen
    networks: 7 # of the default N, on which the statements are judged at both M, chosen
    cases: # printed
      - {symmetry: 2, deformation: 0.8, heterogeneity: 0.6, amplitude: 1.2}
      - {symmetry: 4, deformation: 0.6, heterogeneity: 1, amplitude: 1.2}
      - {symmetry: 6, deformation: 0.9, heterogeneity: 1.2, amplitude: 1.2}
    stride: 2 # every second trained point is analysed, chosen

# Five mechanisms compared: each holds an angle through a delay
recall: # times are in units of τ; whatever is not marked is chosen
  networks: 5 # of each model, at each size
  trials: 12 # for each network and damage
  delay: 100 # wherever it is not varied
  weak_noise: 0.1 # ε of Fig 1, and of the error against the delay
  typical_damage: {noise: 0.3, jitter: 0.1, lesion: 0.03} # ε, s and p, one at a time, of the error against N
  models: # `neurons` is N, and `time_step` is dt
    darshan: {neurons: 1000, time_step: 0.5, heterogeneity: 1, amplitude: 1.2, samples: 40} # N, g, A and M printed
    spalla_static: {neurons: 1000, asymmetry: 0, length: 10, sparsity: 0.2} # γ, L and f; N printed
    spalla_moving: {neurons: 1000, asymmetry: 1, length: 10, sparsity: 0.2}
    # α, CV, σ and θ; N, CV, σ and θ printed
    cohen: {neurons: 256, time_step: 0.25, load: 0.125, variation: 2, smoothness: 1, threshold: -2}
    can: {neurons: 1000, time_step: 0.25, gain: 2, radius: 0.5} # g, and the cue's size in deviations of the state
    natale: {neurons: 4096, time_step: 0.5} # N printed
  fig01:
    cues: 30
    units: 120 # shown of each network
  fig02:
    delays: [1, 3, 10, 30, 100, 300]
    noise: [0.03, 0.1, 0.3, 1, 3] # ε
    jitter: [0.01, 0.03, 0.1, 0.3, 1] # s
    lesion: [0.003, 0.01, 0.03, 0.1, 0.3] # p
  fig03:
    sizes: [128, 256, 512, 1000] # N, besides each model's own
    natale_sizes: [1000, 2048] # that model needs at least 1000
    added_error: 10 # degrees; damage is tolerated until it adds this to the error
