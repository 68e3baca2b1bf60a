natale: # lengths are in units of the side L, times in units of τ
  network:
    neurons: 4096 # N, printed
    cutoff: 0.06 # ξ, printed
    log_mean: -0.702 # μ, printed
    log_deviation: 0.8752 # σ, printed
  candidates: 32 # networks searched for the first that stays uniform without input, chosen; 1 selects nothing
  dynamics:
    mean_rate: 0.02 # a, printed
    scale: 18 # α, printed
    steepness: 0.5 # β, printed
    threshold: 16 # γ, printed
    exponent: 1.5 # δ, printed
  trial:
    amplitude: 100 # A, chosen
    patch_radius: 0.06 # ρ, printed
    stimulus_duration: 5 # Δt, printed
    duration: 40 # T, printed
  relaxation: 100 # time without input before the first trial, printed
  sites_per_side: 100 # L/dL, printed
  active_threshold: 10 # rate above which a neuron is active, in units of a, printed
  decimals: 2 # kept of a centre of excitation in Figs 4-6, printed
  pixels: 100 # along each side, for the Gaussian fits, printed
  tolerance: 3.0e-3 # error of one step of the compiled integrator as a share of aN, chosen
  fig01:
    previous_site: [0.75, 0.25] # of the bump that the trial erases, chosen
    # Trials to pick from; the one with the median |dr/dt| at T is shown, chosen
    sites: [[0.2, 0.2], [0.2, 0.3], [0.2, 0.4], [0.3, 0.2], [0.3, 0.3], [0.3, 0.4], [0.4, 0.2], [0.4, 0.3], [0.4, 0.4]]
    time_step: 0.25 # between the recorded rates of the inset, chosen
  fig02:
    sites: [[0.3, 0.7], [0.65, 0.4]] # of the example bumps, chosen
    bumps: 1000 # fitted for R_eff, chosen after the count printed for Fig 5
    participation_power: 1 # ν, chosen
  fig03:
    passes: 10 # k, printed
    decimals: [0, 1, 2, 3, 4, 5, 6] # chosen
    long_duration: 400 # T of the added curve, chosen
    long_passes: 1 # its k, chosen
    long_tolerance: 1.0e-4 # tight, so that settled bumps agree to six decimals, chosen
  fig05:
    # ξ, chosen
    cutoffs: [0.005, 0.01, 0.0125, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06, 0.08, 0.09, 0.11, 0.13, 0.16, 0.18, 0.2]
    passes: 1 # k, printed
    strict_threshold: 50 # in units of a, printed
    bumps: 80 # fitted at each ξ above λ, chosen to make the printed total of about 1000
  fig06:
    radii_in_spacings: [0.5, 1, 2, 3, 3.84, 5, 6, 8, 10, 13, 16, 20, 25, 32, 50] # ρ/λ, chosen
    passes: 1 # k, chosen
