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
