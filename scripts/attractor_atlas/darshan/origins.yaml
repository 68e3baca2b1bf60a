# Each setting's meaning and origin; docs/outcomes.md gives the format. Times are in units of τ.
# Degrees are phases γ on the curve, which equal ψ on a ring. The authors' code is sashkarivkind/trained_manifold_attractor.
neurons: {means: "units of a network, unless a figure has its own", symbol: N, origin: printed}
amplitude: {means: size of the trained curve, symbol: A, origin: printed}
heterogeneity: {means: strength of the random weights, symbol: g, origin: printed}
samples: {means: trained points on the whole curve, symbol: M, origin: printed}
compared_samples: {means: "trained points of a second fit to the curves with a ≥ 4, if the printed M counts half of the curve", symbol: M, origin: "authors' code"}
control_samples: {means: "trained points of the controls that have too few, as in Fig 4A", symbol: M, origin: printed}
time_step: {means: "Euler step, which the paper gives as 0.1 or 1", symbol: dt, origin: "authors' code"}
angles: {means: points on a drawn manifold, origin: "authors' code"}

solver.cutoff:
  means: every readout drops singular values below this share of the largest
  origin: chosen
  range: [1.0e-11]
  why: Eq 33 drops none; solved in double precision it resolves about 1e-8, and our states allow 1e-11
solver.tolerance: {means: residual of the states that a readout is fitted to, origin: numerical}
solver.rough_tolerance: {means: residual of states whose use is well conditioned, origin: numerical}
solver.max_steps: {means: "most sweeps of the open loop, and most terms of the series for G(s)", origin: numerical}
"*.gain_tolerance": {means: last term of the series for G(s), origin: numerical}
"*.effort.patience": {means: sweeps that aim at solver.tolerance, origin: numerical}
"*.effort.accepted_residual": {means: residual that further sweeps aim at; a network above it is left out, origin: numerical}

ensemble.neurons: {means: "units of the rings behind Figs 3C, 4E-F and S5A", symbol: N, origin: printed}
ensemble.networks: {means: how many of those rings, origin: printed}
ensemble.heterogeneities: {means: grid of g for those rings, symbol: g, origin: numerical}
ensemble.baseline_heterogeneity: {means: "stands for g = 0, with which velocities are compared", symbol: g, origin: numerical}
ensemble.sample_counts: {means: trained points in Figs 4E-F and S5A, symbol: M, origin: "authors' code"}
ensemble.drift_angles: {means: angles at which the tangential error is taken, origin: numerical}
ensemble.probe.strength: {means: input of the run that measures τ_eff, symbol: ε, origin: printed}
ensemble.probe.cue_degrees: {means: angle of that input, symbol: ψ₁, origin: printed}
ensemble.probe.start_degrees: {means: "start of that run, so that it is measured near the printed π/4", origin: numerical}
ensemble.probe.transient: {means: start of the window in which its velocity is averaged, origin: numerical}
ensemble.probe.duration: {means: end of that window, origin: numerical}
ensemble.drift.stride: {means: "in Fig S5A, each ring starts from every so many of the drift_angles", origin: numerical}
ensemble.drift.duration: {means: time at which Fig S5A takes the velocity, origin: chosen, range: [2, 8], why: half to double}

fig01.heterogeneity: {means: strength of the random weights in C and D, symbol: g, origin: printed}
fig01.strength: {means: input in B and D, symbol: ε, origin: "authors' code"}
fig01.cue_degrees: {means: angles of the successive inputs, symbol: ψ₁, origin: "authors' code"}
fig01.cue_duration: {means: length of each input, origin: chosen, range: [150, 600], why: half to double}
fig01.pause: {means: time between inputs, origin: chosen, range: [100, 400], why: half to double}
fig01.starts: {means: "starts of the runs without input, here and in Fig S5", origin: numerical}
fig01.duration:
  means: the "long time" for which a memory must persist, here and in Figs S3 and S5
  origin: chosen
  range: [500, 2000]
  why: half to double
fig01.heterogeneities: {means: values of g in E iii, symbol: g, origin: "authors' code"}
fig01.histogram_heterogeneities: {means: values of g in E i and ii, symbol: g, origin: chosen, example: true}
fig01.networks: {means: networks at each g in E, origin: numerical}
fig01.theory_draws: {means: tuning curves that are drawn to evaluate Eq 53, origin: numerical}

fig02.ellipse: {means: symmetry a and deformation h of the ellipse, origin: printed}
fig02.neurons: {means: units in B to G, symbol: N, origin: printed}
fig02.angles: {means: points along each curve in B to G, origin: numerical}
fig02.large_neurons: {means: units in A, symbol: N, origin: printed}
fig02.large_angles: {means: points along each curve in A, origin: numerical}

"fig03.*.strength": {means: input that moves the bump, symbol: ε, origin: printed}
"fig03.*.cue_degrees": {means: angle of the input in each run, symbol: ψ₁, origin: printed}
"fig03.*.duration": {means: length of the runs that are drawn, origin: chosen, example: true}
fig03.ring.start_degrees: {means: "five places that sample the ring, which the paper draws at random; D repeats the first", origin: numerical}
fig03.shaped.start_degrees:
  means: start of each run in E to G
  origin: chosen
  range: [[0, 90], [45, 45]]
  why: the mirror axes of the square on either side of each start
fig03.heterogeneities: {means: values of g in D, symbol: g, origin: "authors' code"}
fig03.onset: {means: start of the input in D, origin: printed}
fig03.shapes: {means: "a and h of the curves in E to H; the paper prints only the first", origin: "authors' code"}
fig03.transient: {means: time that is dropped before velocities are compared, origin: chosen, range: [7.5, 30], why: half to double}
fig03.networks: {means: networks on which Eq 4 is judged, origin: numerical}
fig03.tested_duration: {means: length of their runs, origin: chosen, range: [200, 800], why: half to double}

fig04.sparse.neurons: {means: units in A, symbol: N, origin: printed}
fig04.sparse.samples: {means: trained points in A, symbol: M, origin: printed}
fig04.sparse.angles: {means: angles at which A takes the tangential error, origin: numerical}
fig04.sparse.starts: {means: trajectories in A, origin: chosen, example: true}
fig04.sparse.start_radii: {means: "their starting radii by turns, in units of A", origin: chosen, example: true}
fig04.sparse.simulated_duration: {means: time after which Eq 4 continues those trajectories, origin: numerical}
fig04.sparse.duration: {means: length of those trajectories, origin: chosen, example: true}
fig04.heterogeneities: {means: "values of g in B and C, which D uses too", symbol: g, origin: printed}
fig04.sample_counts: {means: trained points in B and C, symbol: M, origin: printed}
fig04.angles: {means: angles at which B and C take the tangential error, origin: "authors' code"}
fig04.starts: {means: trajectories in B and C, origin: chosen, example: true}
fig04.duration: {means: length of those trajectories, origin: "authors' code"}
fig04.networks: {means: "networks in D, and for the basins of the trained points", origin: numerical}
fig04.basin_angles: {means: angles from which those basins are found, origin: numerical}
fig04.shown_sample_counts: {means: trained points in E, symbol: M, origin: printed}
fig04.shown_heterogeneities: {means: values of g that F and Fig S5A draw, symbol: g, origin: chosen, example: true}

fig05.perturbation.heterogeneities: {means: "grid of g in D, from none to that of Fig 4C", symbol: g, origin: numerical}
fig05.perturbation.time_step: {means: Euler step in D, symbol: dt, origin: "authors' code"}
fig05.perturbation.pulse: {means: area of the pulse to the amplitude, origin: "authors' code"}
fig05.perturbation.pulse_time: {means: time of the pulse, origin: printed}
fig05.perturbation.noise: {means: amplitude of the white noise in the input, origin: chosen, range: [0.005, 0.02], why: half to double}
fig05.perturbation.duration: {means: time over which fluctuations are averaged, origin: numerical}
fig05.heterogeneities: {means: grid of g in E, symbol: g, origin: numerical}
fig05.networks: {means: networks at each g in E, origin: printed}
fig05.spectrum_heterogeneities: {means: values of g of the two spectra, symbol: g, origin: "authors' code"}

fig06.neurons: {means: units of the network, symbol: N, origin: printed}
fig06.collapse.shape: {means: a and h of the curve in A, origin: printed}
fig06.collapse.noise: {means: SD that is added to each starting x_i in A, origin: chosen, range: [0.005, 0.02], why: half to double}
fig06.collapse.midway: {means: time of the middle snapshot, origin: chosen, example: true}
fig06.collapse.duration: {means: time allowed to reach the steady state, origin: numerical}
fig06.families: {means: "the curves of B and C; the paper prints a and g, but not the grid of h", origin: "authors' code"}
fig06.components: {means: "principal components in Eq 93; we add 20", symbol: K, origin: printed}
fig06.sweep.heterogeneities: {means: "grid of g for the shape of A, which the paper does not show", symbol: g, origin: numerical}
fig06.sweep.networks: {means: networks of the default N on that grid, origin: numerical}

fig07.cases: {means: "a, h, g and A of each row", origin: printed}
fig07.components: {means: grid of principal components in Eq 93, symbol: K, origin: numerical}

figS01.strength: {means: input in C, symbol: ε, origin: printed}
figS01.cue_degrees:
  means: angle of the input in C
  symbol: ψ₁
  origin: chosen
  range: [0]
  why: opposite angles are equivalent, so a quarter turn is the farthest
figS01.starts: {means: trajectories in B and C, origin: chosen, example: true}
figS01.duration: {means: length of the runs of B and C, origin: chosen, range: [200, 800], why: half to double}
figS01.networks: {means: networks on which B is judged, origin: numerical}
figS01.cued_networks: {means: "networks on which C is judged, those of B included", origin: numerical}
figS01.tested_starts: {means: starts in each network on which B is judged, origin: numerical}
figS01.scatter.amplitudes: {means: values of A in D, symbol: A, origin: printed}
figS01.scatter.heterogeneities: {means: values of g in D, symbol: g, origin: printed}
figS01.scatter.networks: {means: networks at each A and g in D, origin: printed}
figS01.scatter.starts: {means: starts in each of them, origin: printed}
figS01.scatter.time_step: {means: Euler step in D, symbol: dt, origin: numerical}
figS01.scatter.duration: {means: time at which D takes the velocity, origin: chosen, range: [1, 4], why: half to double}
figS01.large.neurons: {means: units in E, symbol: N, origin: printed}
figS01.large.networks: {means: networks in E, origin: "authors' code"}
figS01.many.neurons: {means: units of the many small networks on which Eq 107 is judged, symbol: N, origin: numerical}
figS01.many.networks: {means: how many of those, origin: numerical}
"figS01.*.heterogeneities": {means: grid of g in E, symbol: g, origin: numerical}
"figS01.*.angles": {means: angles over which E averages the squared error, origin: numerical}

figS02.bins: {means: bins of the difference in angle, origin: numerical}

figS03.shape: {means: a and h of the curve, origin: printed}
figS03.strength: {means: input in F to H, symbol: ε, origin: printed}
figS03.cue_degrees: {means: angle of that input, symbol: ψ₁, origin: printed}
figS03.extent: {means: half width of the maps, origin: "authors' code"}
figS03.grid_points: {means: points along each axis of the maps, origin: numerical}
figS03.starts: {means: trajectories, origin: printed}
figS03.start_amplitudes:
  means: size of the bump in each random start by turns, so that z starts inside and outside the curve
  origin: chosen
  range: [[0.2, 4], [0.8, 16]]
  why: half to double
figS03.start_noise: {means: SD that is added to each starting x_i, origin: chosen, range: [0.5, 2], why: half to double}
figS03.duration: {means: time allowed to reach the fixed point, origin: numerical}

figS04.neurons: {means: units of the network that is drawn, symbol: N, origin: "authors' code"}
figS06.neurons: {means: units of the network that is drawn, symbol: N, origin: "authors' code"}
figS04.samples: {means: "its trained points, twice the printed number", symbol: M, origin: "authors' code"}
figS06.samples: {means: "its trained points, twice the printed number", symbol: M, origin: "authors' code"}
figS04.cutoff: {means: "replaces solver.cutoff in this figure, if given; the range is that of solver.cutoff", origin: numerical}
figS06.cutoff: {means: "replaces solver.cutoff in this figure, if given; the range is that of solver.cutoff", origin: numerical}
figS04.tolerance: {means: replaces solver.tolerance in this figure, origin: numerical}
figS06.tolerance: {means: replaces solver.tolerance in this figure, origin: numerical}
figS04.networks: {means: networks of the printed N on which the statements are judged, origin: numerical}
figS06.networks: {means: networks of the printed N on which the statements are judged, origin: numerical}
figS04.compared_cutoff: {means: "a second cutoff, whose eigenvalues are a finding", origin: chosen, example: true}
figS04.shapes: {means: a and h of the two curves, origin: printed}
figS04.drive.strength: {means: input that moves the bump, symbol: ε, origin: "authors' code"}
figS04.drive.start_degrees: {means: "start of each run; the authors give the third to the second curve only", origin: "authors' code"}
figS04.drive.cue_degrees: {means: angle of the input in each run, symbol: ψ₁, origin: "authors' code"}
figS04.drive.duration: {means: length of the runs, origin: chosen, range: [500, 2000], why: half to double}
figS04.transient: {means: time that is dropped before velocities are compared, origin: chosen, range: [7.5, 30], why: half to double}

figS05.families:
  means: the curves of B and C; a is printed, g is from the authors' code, and h is omitted
  origin: chosen
  range:
    - [{deformations: [-0.2, 0, 0.2], symmetry: 2, heterogeneity: 0.2}, {deformations: [-0.1, -0.05, 0.05, 0.1], symmetry: 4, heterogeneity: 1}]
    - [{deformations: [-0.8, 0, 0.8], symmetry: 2, heterogeneity: 0.2}, {deformations: [-0.2, -0.1, 0.1, 0.2], symmetry: 4, heterogeneity: 1}]
  why: half to double h, except that a doubled square is unstable (Fig 6C) and so is no attractor
figS05.sample_counts: {means: grid of trained points in B and C, symbol: M, origin: numerical}
figS05.networks: {means: networks behind each point of B and C, origin: numerical}
figS05.holding.heterogeneities: {means: "values of g at which a ring must hold its angle: the default and those of Fig 4B-C", symbol: g, origin: printed}
figS05.holding.sample_counts: {means: grid of trained points for that test, symbol: M, origin: numerical}

figS06.cases: {means: "a, h, g and A of each panel", origin: printed}
figS06.stride: {means: every so many trained points are drawn, origin: numerical}
