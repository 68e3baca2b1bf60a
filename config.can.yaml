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
    gains: { start: 1, stop: 4, points: 151 } # g, chosen
    finite: # the test of the bound on finite networks, all chosen
      sizes: [100, 200] # N
      gains: [2, 3, 4, 5, 6] # g
      networks: 60
      settling: { time_step: 0.1, tolerance: 1.0e-6, duration: 1000 }
  fig02:
    neurons: 1000 # N, chosen
    gain: 2 # g, chosen
    networks: 8 # chosen; the first is drawn
    settling: { time_step: 0.1, tolerance: 1.0e-10, duration: 1000 }
  fig03:
    neurons: 500 # N, printed
    gain: 2 # g, printed
    symmetries: [0, 0.8, -0.8] # η, printed; the first is repeated with a diagonal W
    networks: 12 # chosen; the first is drawn
    settling: { time_step: 0.05, tolerance: 1.0e-8, duration: 300 }
  fig04:
    gain: 2 # g, printed
    coupling: [[-0.14, 0.13, -0.62], [-0.45, -0.19, -1.50], [0.27, -0.28, -1.16]] # J, printed (Eq C1)
    gating: [[0.57, -0.26, 0.95], [0.02, 0.27, -0.46], [1.0, -0.04, -0.04]] # W, printed (Eq C2)
    starts: { start: -1, stop: 1, points: 20 } # along each axis; the cube is printed, the points chosen
    central_starts: { start: -0.05, stop: 0.05, points: 6 } # fills the grid's cell round the origin, chosen
    settling: { time_step: 0.01, tolerance: 1.0e-8, duration: 100 }
    origin_radius: 0.001 # an end state this near counts as the origin, chosen
    gap_radii: [0.3, 0.6] # the gap between the sheets is measured outside these, chosen
    views: [[20, 30], [20, 120]] # elevation and azimuth in degrees, chosen
  fig05:
    neurons: 100 # N, printed
    gain: 1 # g, printed
    channels: 5 # zero modes that receive a pulse, printed
    pulse_duration: 5 # printed
    rest_duration: 45 # after each pulse, chosen
    amplitude: 0.02 # the largest; a pulse has either sign and at least half this size, chosen
    networks: 100 # chosen; the one with the median cross-talk is drawn
    settling: { time_step: 0.05, tolerance: 1.0e-9, duration: 300 }
  fig06:
    neurons: 1000 # N, printed
    steepness: 50 # α, printed
    gain: 2 # g, printed
    inset_gain: 4 # g of the inset, printed
    initial_mean: 0.5 # chosen; footnote 37 says that it is positive
    time_step: 0.1 # chosen
    sample_interval: 1 # chosen
    duration: 2000 # of the run that is drawn, chosen
    traces: 8 # chosen
    networks: 10 # chosen
    window: { start: 50, stop: 200, lag: 50 } # over which every network is measured, chosen
  fig07:
    neurons: 100 # N, printed
    kick_variance: 0.25 # of each component, printed
    gains: [2, 3] # g, chosen
    networks: 500 # chosen
    kicks: 20 # for each network, chosen
    attempts: 20 # initial states tried in search of a network's fixed point, chosen
    settling: { time_step: 0.05, tolerance: 1.0e-8, duration: 1000 } # before the kicks
    relaxing: { time_step: 0.05, tolerance: 1.0e-6, duration: 2000 } # after each
    step_check: { networks: 50, time_step: 0.01 } # the same kicks at the largest gain, chosen
  fig08:
    neurons: 50 # N, printed
    small_neurons: 20 # N of the smallest network in the text, printed
    gain: 1 # g, printed
    networks: 200 # chosen; the first is drawn
    settling: { time_step: 0.05, tolerance: 1.0e-8, duration: 300 }
  fig09:
    dimensions: { start: 0.05, stop: 0.95, points: 91 } # d = 1 − μ_σ, chosen
    largest_gain: 10 # the top of the diagram, chosen
    spot_check: # simulations with the gates held, all chosen
      neurons: 1000 # N
      dimensions: [0.25, 0.75] # d
      gated_gain: 4 # g of the gRNN
      self_stabilised_gain: 8 # g of the ssRNN
      networks: 4
      settling: { time_step: 0.1, tolerance: 1.0e-8, duration: 200 }
  fig10:
    neurons: 100 # N, printed
    notch_width: 0.1 # β, printed
    gain: 1.2 # g, chosen inside the mean-field range for this gate
    amplitude: 0.05 # chosen
    pulse_duration: 5 # chosen
    rest_duration: 100 # chosen
    networks: 200 # chosen
    settling: { time_step: 0.05, tolerance: 1.0e-8, duration: 500 }
  geometry: # Appendix B has no figure, so all are chosen
    sizes: [250, 500, 1000] # N
    gain: 2 # g
    networks: 8 # of each size
    normals: 200 # random normal directions at each fixed point
    difference_step: 1.0e-4 # of the finite difference that tests the tangent
    settling: { time_step: 0.1, tolerance: 1.0e-8, duration: 1000 }
  balanced: # Appendix E has no figure, so all are chosen
    circuit:
      feedback: 100 # J
      time_constant: 1 # τ
      excitatory_time: 5 # τ_E
      inhibitory_time: 0.5 # τ_I
    rates: { start: 0, stop: 4, points: 81 } # r
    tested_rates: [0, 0.5, 1] # r at which Eq E8 is judged
    initial_rate: 1 # r(0) of the decay
    times: { start: 0, stop: 1353, points: 1354 } # three times the longest time constant of Eq E8
    transient: 20 # left out when the decays are compared
