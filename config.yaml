# Every parameter of every figure, at its default value. docs/configuration.md says how to change one.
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
  neurons: 256
  pattern_step: 8
  dense: {exponent: 1, smoothness: 1, threshold: -2, variation: 2}
  sparse: {exponent: 1, variation: 1}
  curves:
    loads: [0.0625, 0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625, 0.6875, 0.75, 0.8125, 0.875, 0.9375]
    networks: 10
    tested_patterns: 64
    non_normal_patterns: 3
    solver_loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875]
    solver_rows: 8
  fig01:
    activations:
      - {exponent: 1, smoothness: 1}
      - {exponent: 1, smoothness: 0.25}
      - {exponent: 1, smoothness: 4}
      - {exponent: 0.8, smoothness: 1}
      - {exponent: 1.1, smoothness: 1}
      - {exponent: 2, smoothness: 1}
    variations: [0.5, 1, 2, 4]
    sizes:
      neurons: [64, 128, 256, 512]
      moment_neurons: [64, 256, 1024]
      pooled_neurons: 1024
      loads: [0.0625, 0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]
      marginal: {exponent: 1.1, smoothness: 1}
      control_gain: 0.5
    self_coupled: {variations: [2, 4], networks: 3}
  fig02:
    examples:
      main: {exponent: 1, smoothness: 1, threshold: -2, variation: 2, load: 0.25}
      bulk:
        - {exponent: 0.8, smoothness: 1, threshold: -2, variation: 2, load: 0.25}
        - {exponent: 1, smoothness: 1, threshold: -2, variation: 1, load: 0.5}
      average:
        - {exponent: 1, smoothness: 1, threshold: 2, variation: 2, load: 0.25}
        - {exponent: 0.95, smoothness: 1, threshold: 2, variation: 4, load: 0.125}
      memory:
        - {exponent: 1.5, smoothness: 1, threshold: -1, variation: 2, load: 0.125}
        - {exponent: 1.25, smoothness: 1, threshold: -1, variation: 4, load: 0.125}
      marked_patterns: 7
    survey:
      variations: [0.5, 1, 2, 4]
      draws: 135
      patterns: 1
      exponents: [0.5, 0.75, 1, 1.5, 2]
      smoothnesses: [0.25, 1, 4]
      thresholds: [-8, -4, -2, 0, 2]
      loads: [0.125, 0.25, 0.5, 0.75]
  fig03:
    variations: [0.5, 1, 2, 4, 8]
    exponents: [0.5, 0.7, 0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.2, 1.3, 1.5, 1.75, 2]
    smoothnesses: [0.0625, 0.125, 0.25, 0.5, 0.7071, 1, 1.4142, 2, 4, 8]
    thresholds: [-10, -8, -6, -4, -3, -2, -1, -0.5, 0, 1, 2]
    shown: {variation: 4, exponent: 1, smoothness: 1, threshold: -2}
  figS01:
    threshold: -1
    sparsenesses: [0.1, 0.25, 0.5, 1]
    rows: 24
    moment_loads: [0.1, 0.25, 0.4, 0.55, 0.7, 0.85]
    capacity_loads: [0.72, 0.76, 0.8, 0.84, 0.88, 0.92, 0.96, 1, 1.04, 1.08, 1.12, 1.16, 1.2, 1.24, 1.28]
    controls:
      sparseness: 0.5
      smaller_sizes: [64, 128]
      least_size_rows: 64
      inset_neurons: 128
      exponents: [0.5, 1, 2]
      variations: [0.5, 1, 4]
      thresholds: [-4, -1, 0.5]
    whole_matrices:
      - {sparseness: 0.5, relative_load: 0.5}
      - {sparseness: 0.1, relative_load: 0.25}
    sizes: {sparseness: 0.1, relative_load: 0.25, threshold: -0.5, neurons: [256, 1024], rows: 128}
  figS02:
    thresholds: [-32, -16, -8, -4, -2, -1, -0.5, -0.25, -0.125, 0.125, 0.5, 1]
    near_best: 0.01
    transitions:
      dense: {sparseness: 1, neurons: null, networks: 1, loads: [0.03125, 0.0625, 0.125, 0.25]}
      half: {sparseness: 0.5, neurons: null, networks: 1, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
      quarter: {sparseness: 0.25, neurons: null, networks: 1, loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]}
      tenth: {sparseness: 0.1, neurons: null, networks: 1, loads: [0.1875, 0.375, 0.5625, 0.75, 0.9375, 1.125, 1.3125, 1.5, 1.6875]}
      half_small: {sparseness: 0.5, neurons: 64, networks: 8, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
      half_medium: {sparseness: 0.5, neurons: 128, networks: 4, loads: [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625]}
    sweep:
      variations: [0.5, 1, 2]
      sparsenesses: [0.1, 0.25, 0.5, 1]
      exponents: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2]
  figS03:
    thresholds: [-8, -4, -2, 0, 2]
  figS04:
    mean_rates: [0.5, 1, 2]
    variations: [0.5, 1, 2, 4, 8]
    near_optimal: 0.975
    direct_point: {exponent: 1, smoothness: 1, threshold: -2, variation: 4}
    direct_mean_rates: [0.25, 1, 4]
  figS05:
    neurons: 500
    x_deviation: 1
    y_deviation: 2
    loads: [0.25, 0.5, 0.75]
    correlations: [0, 0.5, 0.9]
  constraints: # our addition
    neurons: 128
    networks: 5
    rows: 5
    pattern_step: 2
    inhibitory_shares: [0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8]
    densities: [0.25, 0.5, 0.75]
    diluted_share: 0.5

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
  # scripts/attractor_atlas/spalla/origins.yaml says what each value means, and where it is from.
  steps: 200
  transient: 50
  retrieval:
    cued_share: 0.9
    random_share: 0.95
  fig02:
    asymmetry: 1
    line_asymmetry_ratio: 1
    random_starts: 20
    line: {side: 1000, length: 10, sparsity: 0.3}
    sheet: {side: 40, length: 10, sparsity: 0.05}
    volume: {side: 15, length: 5, sparsity: 0.03}
    snapshot_gaps: {line: 3, sheet: 4, volume: 3}
  animation:
    frames: 60
  fig03:
    gain: 2
    asymmetries: [0, 1, 1000]
    real_reach: 10
    imaginary_reach: 5
    points: 500
  fig04:
    gain: 2
    log_asymmetries: {start: -5, stop: 5, points: 30}
    simulated_asymmetries: [0.01, 0.1, 1, 10, 1000]
    neurons: 1000
    length: 10
    by_sparsity:
      sparsities: [0.02, 0.05, 0.1, 0.2, 0.3, 0.4]
      asymmetries: [0.3, 1, 3]
    continuous: {asymmetry: 1, widths: [0.5, 2], time_step: 0.002, steps: 5000}
  fig05:
    line: {side: 1000, length: 10, sparsity: 0.2}
    asymmetry: 1
    snapshot_gaps: {gaussian_derivative: 5, sine: 2, step: 5}
  fig06:
    line: {side: 1000, length: 10, sparsity: 0.2}
    asymmetries: {start: 0, stop: 2, points: 21}
    widths: {start: 0.25, stop: 4, points: 9}
    wide:
      asymmetries: {start: 0.01, stop: 100, points: 9}
      widths: {start: 0.01, stop: 100, points: 9}
  fig07:
    maps: 3
    asymmetry: 1
    steps: 100
    line: {side: 1000, length: 10, sparsity: 0.2}
    sheet: {side: 40, length: 10, sparsity: 0.05}
    snapshot_gap: 4
    random_starts: 10
    journal:
      asymmetry: 0.05
      line: {side: 1000, length: 10, sparsity: 0.3}
  fig08:
    length: 60
    asymmetries: {start: 0, stop: 3, points: 15}
    fine_asymmetries: {start: 0, stop: 1, points: 9}
  fig09:
    lengths: {start: 27.825594, stop: 1000, points: 8}
    asymmetries: {start: 0, stop: 3, points: 10}
  fig10:
    line: {side: 1000, length: 10, sparsity: 0.2}
    networks: 10
    asymmetries: [0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2]
    loads: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]
    cued_steps: 50
    random_steps: 200
  fig11:
    line:
      side: 1000
      networks: 10
      steps: 50
      asymmetries: [0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2]
      loads: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]
      lengths: [5, 6, 7, 8, 9, 10, 20, 30, 40, 50, 60, 70, 80, 100]
      sparsities: [0.4, 0.3, 0.28, 0.25, 0.22, 0.2, 0.1, 0.06, 0.05, 0.04, 0.03, 0.03, 0.02, 0.02]
    sheet:
      side: 40
      networks: 10
      steps: 200
      asymmetries: [0, 0.4, 0.8, 1.2, 1.6, 2, 2.4, 2.8, 3.2, 3.6, 4]
      loads: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]
      lengths: [5, 7, 8, 9, 10, 11, 13, 15, 18, 20]
      sparsities: [0.12, 0.06, 0.047, 0.037, 0.03, 0.025, 0.018, 0.013, 0.009, 0.007]
    control_every: 1
    tuned:
      networks: 10
      asymmetries: [0, 1, 2]
      loads: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34]
      lengths: [5, 10, 20, 50, 100]
      bump_widths: [1, 2, 3, 4, 6, 9]
    growth:
      networks: 6
      asymmetry: 1
      line: {sides: [500, 1000, 1600], length: 10, sparsity: 0.2, steps: 50}
      sheet: {sides: [28, 40, 48], length: 10, sparsity: 0.03, steps: 200}
  shooting:
    step: 0.005
    extent: 30
    excess: 1.0e-4
  fig12:
    gain: 1
    offset: -1.8
    excesses: {below: -1.0e-3, critical: 1.0e-6, above: 0.1}
  fig13:
    gain: 1
    offset: -1.8
    asymmetry: 0.2
    shifts: {below: 0.15, above: 0.25}
    ring_length: 60
  fig14:
    gain: 0.7
    offset: -1.3
    asymmetries: [0, 1, 2]
    ring_length: 60
    reach: 10

# Can & Krishnamurthy, Emergence of robust memory manifolds
can:
  # Time is in units of a neuron's time constant. scripts/attractor_atlas/can/origins.yaml describes each setting.
  initial_deviation: 1
  self_stabilised:
    output_gain: 1
    active_gain: 1
    bias: 0
  fig01:
    active_fraction: 0.5
    gains: {start: 1, stop: 4, points: 151}
    held:
      sizes: [125, 500, 2000]
      gains: [2.5, 3, 3.5, 4]
      units: 20000
      settling: {time_step: 0.5, tolerance: 1.0e-4, duration: 500}
    finite:
      sizes: [50, 100, 200]
      gains: [1.5, 2, 3, 4]
      networks: 60
      larger_sizes: [400]
      larger_networks: 12
      ungated_networks: 6
      settling: {time_step: 0.1, tolerance: 1.0e-6, duration: 1000}
  fig02:
    neurons: 1000
    gain: 2
    networks: 8
    displacement: 1.0e-5
    settling: {time_step: 0.2, tolerance: 1.0e-10, duration: 1000}
  fig03:
    neurons: 500
    gain: 2
    symmetries: [0, 0.8, -0.8]
    bias_shift: 0
    high_gain: 4
    networks: 12
    settling: {time_step: 0.05, tolerance: 1.0e-8, duration: 300}
  fig04:
    gain: 2
    coupling: [[-0.14, 0.13, -0.62], [-0.45, -0.19, -1.50], [0.27, -0.28, -1.16]]
    gating: [[0.57, -0.26, 0.95], [0.02, 0.27, -0.46], [1.0, -0.04, -0.04]]
    starts: {start: -1, stop: 1, points: 20}
    central_starts: {start: -0.05, stop: 0.05, points: 6}
    settling: {time_step: 0.01, tolerance: 1.0e-8, duration: 100}
    mesh_points: 401
    origin_radius: 0.001
    gap_radii: [0.3, 0.6]
    views: [[20, 120], [12, 200]]
  fig05:
    neurons: 100
    gain: 1
    high_gain: 4
    bias_shift: 0
    channels: 5
    pulse_duration: 5
    rest_duration: 45
    amplitude: 0.02
    strong_amplitude: 0.2
    small_neurons: 20
    ungated_networks: 20
    networks: 100
    settling: {time_step: 0.05, tolerance: 1.0e-9, duration: 300}
  fig06:
    neurons: 1000
    steepness: 50
    gain: 2
    inset_gain: 4
    initial_mean: 0.5
    time_step: 0.1
    late_time_step: 0.25
    sample_interval: 1
    duration: 2000
    traces: 8
    networks: 10
    window: {start: 50, stop: 200, lag: 50}
    late_span: 200
  fig07:
    neurons: 100
    kick_variance: 0.25
    gains: [2, 3]
    networks: 500
    kicks: 20
    attempts: 20
    control_networks: 100
    settling: {time_step: 0.1, tolerance: 1.0e-8, duration: 1000}
    relaxing: {time_step: 0.1, tolerance: 1.0e-6, duration: 2000}
    step_check: {networks: 20, time_step: 0.02}
  fig08:
    neurons: 50
    small_neurons: 20
    gain: 1
    high_gain: 4
    selecting_gain: 10
    biases: [-0.3, -0.15, 0, 0.15, 0.3]
    bias_networks: 40
    networks: 200
    settling: {time_step: 0.05, tolerance: 1.0e-8, duration: 300}
  fig09:
    dimensions: {start: 0.05, stop: 0.95, points: 91}
    largest_gain: 10
    spot_check:
      neurons: 1000
      dimensions: [0.25, 0.75]
      gated_gain: 4
      self_stabilised_gain: 8
      lower_active_gain: 0.5
      networks: 7
      settling: {time_step: 0.5, tolerance: 1.0e-8, duration: 200}
  fig10:
    neurons: 100
    notch_width: 0.1
    gain: 1.2
    amplitude: 0.05
    other_amplitudes: [0.01, 0.025, 0.1, 0.2]
    pulse_duration: 5
    rest_duration: 100
    networks: 200
    settling: {time_step: 0.05, tolerance: 1.0e-8, duration: 500}
  robustness:
    neurons: 200
    gain: 2
    perturbations: [0.003, 0.01, 0.03, 0.1, 0.3, 1]
    tested_perturbations: [0.1, 0.3]
    gain_perturbation: 1
    outer_norms: [0.5, 1, 2, 3, 4]
    amplitude: 0.02
    pulse_duration: 5
    rest_duration: 45
    networks: 24
    settling: {time_step: 0.1, tolerance: 1.0e-8, duration: 1000}
  geometry:
    sizes: [250, 500, 1000]
    gain: 2
    networks: 8
    extra_small_networks: 32
    normals: 200
    difference_step: 1.0e-4
    settling: {time_step: 0.2, tolerance: 1.0e-8, duration: 1000}
  balanced:
    circuit:
      feedback: 100
      time_constant: 1
      excitatory_time: 5
      inhibitory_time: 0.5
    rates: {start: 0, stop: 4, points: 81}
    tested_rates: [0, 0.5, 1]
    initial_rate: 1
    times: {start: 0, stop: 1353, points: 1354}
    transient: 20

# Darshan & Rivkind, Learning to represent continuous variables in heterogeneous neural networks
darshan:
  # scripts/attractor_atlas/darshan/origins.yaml gives each value's meaning and origin.
  neurons: 1000
  amplitude: 1.2
  heterogeneity: 1
  samples: 40
  compared_samples: 80
  control_samples: 6
  time_step: 1
  angles: 160
  solver:
    cutoff: 1.0e-8
    tolerance: 1.0e-12
    rough_tolerance: 1.0e-5
    gain_tolerance: 1.0e-7
    max_steps: 1000
  ensemble:
    neurons: 4000
    networks: 10
    heterogeneities: [0.2, 0.5, 0.8, 1, 1.2, 1.5, 1.8]
    baseline_heterogeneity: 0.01
    sample_counts: [4, 6, 8, 10, 12, 14]
    drift_angles: 40
    gain_tolerance: 2.0e-5
    effort:
      patience: 16
      accepted_residual: 1.0e-4
    probe:
      strength: 0.01
      cue_degrees: 90
      start_degrees: 36
      transient: 30
      duration: 50
    drift:
      stride: 5
      duration: 4
  fig01:
    heterogeneity: 1.2
    strength: 0.04
    cue_degrees: [-120, 0, 90]
    cue_duration: 300
    pause: 200
    starts: 16
    duration: 1000
    heterogeneities: [0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8]
    histogram_heterogeneities: [0.2, 1.2]
    networks: 5
    effort: {patience: 1, accepted_residual: 1.0e-4}
    theory_draws: 40000
  fig02:
    ellipse: {symmetry: 2, deformation: 0.2}
    neurons: 4000
    angles: 80
    large_neurons: 16000
    large_angles: 40
  fig03:
    ring:
      strength: 0.01
      start_degrees: [-75, -15, 30, 170, 245]
      cue_degrees: [90, 90, 90, 90, 90]
      duration: 1500
    heterogeneities: [0.01, 1, 1.5]
    onset: 50
    shapes:
      - {symmetry: 2, deformation: 0.2}
      - {symmetry: 4, deformation: -0.15}
    shaped:
      strength: 0.01
      start_degrees: [22.5, 67.5]
      cue_degrees: [-90, 180]
      duration: 1500
    transient: 15
    networks: 7
    tested_duration: 400
  fig04:
    sparse:
      neurons: 16000
      samples: 6
      angles: 40
      starts: 6
      start_radii: [0.35, 1.65]
      simulated_duration: 30
      duration: 3000
    heterogeneities: [0.5, 1.5]
    sample_counts: [6, 12, 40]
    angles: 120
    starts: 24
    duration: 1000
    networks: 5
    basin_angles: 48
    shown_sample_counts: [6, 8, 12]
    shown_heterogeneities: [0.2, 0.5, 1, 1.5, 1.8]
  fig05:
    perturbation:
      heterogeneities: [0.01, 0.8, 1.5]
      time_step: 0.1
      pulse: 0.01
      pulse_time: 80
      noise: 0.01
      duration: 160
    heterogeneities: [0.01, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8]
    networks: 10
    effort: {patience: 30, accepted_residual: 1.0e-5}
    spectrum_heterogeneities: [0.4, 1.4]
  fig06:
    neurons: 4000
    collapse:
      shape: {symmetry: 4, deformation: -0.5}
      noise: 0.01
      midway: 80
      duration: 500
    families:
      - symmetry: 2
        heterogeneity: 0.2
        deformations: [-0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
      - symmetry: 4
        heterogeneity: 1
        deformations: [-0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    components: [2, 4, 6, 20]
    sweep:
      heterogeneities: [0.4, 0.7, 1, 1.3, 1.6]
      networks: 3
      effort: {patience: 40, accepted_residual: 1.0e-6}
  fig07:
    cases:
      - {symmetry: 2, deformation: 0, heterogeneity: 0.8, amplitude: 1.2}
      - {symmetry: 2, deformation: 0.5, heterogeneity: 0.2, amplitude: 1.2}
      - {symmetry: 2, deformation: -0.5, heterogeneity: 0.2, amplitude: 1.2}
      - {symmetry: 4, deformation: -0.4, heterogeneity: 0.2, amplitude: 0.9}
    components: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20]
  figS01:
    strength: 0.04
    cue_degrees: 90
    starts: 16
    duration: 400
    networks: 21
    cued_networks: 63
    tested_starts: 8
    scatter:
      amplitudes: [0.5, 1, 1.2, 1.5, 2]
      heterogeneities: [0.01, 0.1, 0.3, 0.5]
      networks: 5
      starts: 160
      time_step: 0.25
      duration: 2
    large:
      neurons: 4000
      networks: 10
      heterogeneities: [0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
      angles: 20
    many:
      neurons: 400
      networks: 300
      heterogeneities: [0.1, 0.4, 0.6, 1]
      angles: 12
  figS02:
    bins: 40
  figS03:
    shape: {symmetry: 4, deformation: -0.15}
    strength: 0.01
    cue_degrees: 30
    extent: 2
    grid_points: 81
    starts: 6
    start_amplitudes: [0.4, 8]
    start_noise: 1
    duration: 2000
  figS04:
    neurons: 4000
    samples: 80
    cutoff: null
    compared_cutoff: 1.0e-11
    tolerance: 1.0e-13
    shapes:
      - {symmetry: 4, deformation: -0.2}
      - {symmetry: 4, deformation: 0.9}
    drive:
      strength: 0.01
      start_degrees: [0, 45, 20]
      cue_degrees: [90, 136, 180]
      duration: 1000
    transient: 15
    networks: 3
  figS05:
    families:
      - {symmetry: 2, heterogeneity: 0.2, deformations: [-0.4, 0, 0.4]}
      - {symmetry: 4, heterogeneity: 1, deformations: [-0.2, -0.1, 0.1, 0.2]}
    sample_counts: [4, 6, 8, 12, 16, 20, 24, 40]
    networks: 5
    holding:
      heterogeneities: [0.5, 1, 1.5]
      sample_counts: [6, 12, 20, 28, 40]
  figS06:
    neurons: 4000
    samples: 80
    cutoff: null
    tolerance: 1.0e-12
    networks: 7
    cases:
      - {symmetry: 2, deformation: 0.8, heterogeneity: 0.6, amplitude: 1.2}
      - {symmetry: 4, deformation: 0.6, heterogeneity: 1, amplitude: 1.2}
      - {symmetry: 6, deformation: 0.9, heterogeneity: 1.2, amplitude: 1.2}
    stride: 2

# Five mechanisms compared: each holds an angle through a delay
recall:
  networks: 5
  trials: 12
  delay: 100
  weak_noise: 0.1
  typical_damage: {noise: 0.3, jitter: 0.1, lesion: 0.03}
  models:
    darshan: {neurons: 1000, time_step: 0.5, heterogeneity: 1, amplitude: 1.2, samples: 40}
    spalla_static: {neurons: 1000, asymmetry: 0, length: 10, sparsity: 0.2, dead_units: compete}
    spalla_moving: {neurons: 1000, asymmetry: 1, length: 10, sparsity: 0.2, dead_units: compete}
    cohen: {neurons: 1000, time_step: 0.25, load: 0.125, variation: 2, smoothness: 1, threshold: -2}
    can: {neurons: 1000, time_step: 0.25, gain: 2, radius: 0.5}
    natale: {neurons: 4096, time_step: 0.5}
  fig01:
    cues: 30
    units: 120
  fig02:
    delays: [1, 3, 10, 30, 100, 300]
    noise: [0.03, 0.1, 0.3, 1, 3]
    jitter: [0.01, 0.03, 0.1, 0.3, 1]
    lesion: [0.003, 0.01, 0.03, 0.1, 0.3]
  fig03:
    sizes: [128, 256, 512, 1000]
    natale_sizes: [1000, 2048]
    added_error: 10
  fig04:
    networks: 8
    trials: 8
    delays: [10, 30, 100, 300]
    lesions: [0.03, 0.3]
    rule_lesions: [0.003, 0.01, 0.03, 0.1, 0.3]
    asymmetries: [0.03, 0.1, 0.3, 1, 3]
    clock_errors: [0.0001, 0.0003, 0.001, 0.003, 0.01, 0.03]
  fig05:
    trials: 36
  own_models: {} # such as {ring: {builder: "my_models:build_ring", neurons: 400}}; see docs/library/recall.md
