darshan:
  # Times are in units of τ. `_degrees` are phases γ on the curve, which equal ψ on a ring.
  neurons: 1000 # N, printed; a figure's own `neurons` replaces it
  amplitude: 1.2 # A, printed
  heterogeneity: 1 # g, printed
  samples: 40 # M, printed
  time_step: 1 # dt, authors' code; the paper uses 0.1 or 1
  angles: 160 # points on a drawn manifold, authors' code
  solver: # all chosen
    cutoff: 1.0e-8 # the readout drops singular values below this share of the largest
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
      start_degrees: [22.5, -90] # chosen
      cue_degrees: [-90, 180] # printed
      duration: 1500 # chosen
    transient: 15 # dropped before velocities are taken, chosen

  fig04:
    sparse: # A
      neurons: 16000 # N, printed
      samples: 6 # M, printed
      angles: 36 # chosen
      starts: 6 # chosen
      simulated_duration: 30 # chosen; Eq 4 continues from there
      duration: 3000 # chosen
    heterogeneities: [0.5, 1.5] # g in B, C (printed) and D (chosen)
    sample_counts: [6, 12, 40] # M in B and C, printed
    angles: 120 # authors' code
    starts: 24 # chosen
    duration: 1000 # authors' code
    networks: 5 # in D, chosen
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
      heterogeneities: [0.1, 0.4, 1]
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
    cutoff: 1.0e-11 # chosen; solver.cutoff is reported too
    tolerance: 1.0e-13 # chosen
    shapes: # printed
      - {symmetry: 4, deformation: -0.2}
      - {symmetry: 4, deformation: 0.9}
    drive:
      strength: 0.01 # ε, authors' code
      start_degrees: [0, 0] # authors' code
      cue_degrees: [90, 160] # authors' code
      duration: 1000 # chosen
    transient: 15 # chosen

  figS05:
    families: # B and C: a printed, g from the authors' code, h chosen
      - {symmetry: 2, heterogeneity: 0.2, deformations: [-0.4, 0, 0.4]}
      - {symmetry: 4, heterogeneity: 1, deformations: [-0.2, -0.1, 0.1, 0.2]}
    sample_counts: [4, 6, 8, 12, 16, 20, 24, 40] # M, chosen
    networks: 3 # chosen

  figS06:
    neurons: 4000 # N, authors' code
    samples: 80 # M, authors' code
    cutoff: 1.0e-11 # chosen
    tolerance: 1.0e-13 # chosen
    cases: # printed
      - {symmetry: 2, deformation: 0.8, heterogeneity: 0.6, amplitude: 1.2}
      - {symmetry: 4, deformation: 0.6, heterogeneity: 1, amplitude: 1.2}
      - {symmetry: 6, deformation: 0.9, heterogeneity: 1.2, amplitude: 1.2}
    stride: 2 # every second trained point is analysed, chosen
