# Lengths are in units of the side L, and times in units of τ.
network.neurons: {means: number of neurons, symbol: N, origin: printed}
network.cutoff: {means: distance within which neurons are joined, symbol: ξ, origin: printed}
network.log_mean: {means: mean of the logarithm of a weight, symbol: μ, origin: printed}
network.log_deviation: {means: standard deviation of the logarithm of a weight, symbol: σ, origin: printed}
candidates:
  means: networks searched for the first that stays uniform without input; 1 selects nothing
  origin: chosen
  range: [1]
  why: the paper mentions both kinds of network, and no selection

dynamics.mean_rate: {means: mean rate that global inhibition holds, symbol: a, origin: printed}
dynamics.scale: {means: scale of the firing-rate function, symbol: α, origin: printed}
dynamics.steepness: {means: steepness of the firing-rate function, symbol: β, origin: printed}
dynamics.threshold: {means: input at which the firing-rate function bends, symbol: γ, origin: printed}
dynamics.exponent: {means: exponent of the firing-rate function, symbol: δ, origin: printed}

trial.amplitude:
  means: current that the stimulus gives to each neuron of its patch
  symbol: A
  origin: chosen
  range: [50, 300]
  why: half to triple, since the paper asks only that it be sufficiently strong and f grows logarithmically
trial.patch_radius: {means: radius of the stimulated patch, symbol: ρ, origin: printed}
trial.stimulus_duration: {means: time for which the stimulus lasts, symbol: Δt, origin: printed}
trial.duration: {means: length of a trial, symbol: T, origin: printed}
trial.wrap:
  means: whether the patch goes on across the edges of the plane; Fig 6 always has both
  origin: chosen
  range: [false]
  why: the paper makes only the distances between neurons periodic

relaxation: {means: time without input before the first trial, origin: printed}
sites_per_side: {means: stimulation sites along each side, symbol: L/dL, origin: printed}
active_threshold: {means: "rate above which a neuron is active, in units of a", origin: printed}
decimals: {means: decimals kept of a centre of excitation in Figs 4 to 6, origin: printed}
pixels: {means: pixels along each side for the Gaussian fits, origin: printed}
tolerance: {means: "error of one step of the compiled integrator, as a share of aN", origin: numerical}
sweep_tolerance: {means: "error of one step in the sweeps, which keep few decimals of a centre", origin: numerical}
control_trials: {means: trials on the network at shuffled places and on that with no synapses, origin: numerical}
control_bumps: {means: trials on the network that is rewired without regard to distance, origin: numerical}
amplitude_ends: {means: two further amplitudes to draw and tabulate beside the usual one, symbol: A, origin: chosen, example: true}

ensemble.networks: {means: "further networks, not selected, for the level of the information", origin: numerical}
ensemble.trials: {means: trials on each further network at each cutoff, origin: numerical}
ensemble.cutoffs: {means: cutoffs of the further networks besides network.cutoff, symbol: ξ, origin: numerical}

fig01.previous_site: {means: site of the bump that the trial shown erases, origin: chosen, example: true}
fig01.sites:
  means: sites to pick from; the trial with the median rate of change at T is shown
  origin: chosen
  example: true
fig01.time_step: {means: time between the recorded rates of the inset, origin: numerical}
fig01.probes: {means: "trials that erase a bump, and trials with two stimuli", origin: numerical}
fig01.separation:
  means: distance along each axis between two stimuli, or between a bump and the stimulus that erases it
  origin: chosen
  range: [0.25]
  why: half, since no two points of the torus are further apart
fig01.random_starts: {means: relaxations from random rates, origin: numerical}
fig01.distribution_trials: {means: trials with each distribution of the weights, origin: numerical}

fig02.sites: {means: sites of the bumps shown, origin: chosen, example: true}
fig02.bumps: {means: bumps fitted for the mean radius, origin: numerical}
fig02.participation_power:
  means: power of the rates in the participation number
  symbol: ν
  origin: chosen
  range: [0.5, 2]
  why: half to double

fig03.passes: {means: visits to each site, symbol: k, origin: printed}
fig03.decimals: {means: decimals of a centre at which the information is measured, origin: numerical}
fig03.long_duration: {means: length of the trials that wait for the bump to stop, origin: numerical}
fig03.long_passes: {means: visits to each site in those trials, origin: numerical}
fig03.long_tolerance: {means: "their error of one step, so that settled bumps agree to six decimals", origin: numerical}

fig05.cutoffs: {means: cutoffs of the sweep, symbol: ξ, origin: numerical}
fig05.passes: {means: visits to each site, symbol: k, origin: printed}
fig05.patch_follows_cutoff:
  means: whether the patch radius changes in proportion to the cutoff
  origin: chosen
  range: [true]
  why: the paper sets ρ = ξ = 0.06 L “for now”, and does not say which equality the sweep keeps
fig05.strict_threshold: {means: "the stricter rate above which a neuron is active, in units of a", origin: printed}
fig05.bumps: {means: "bumps fitted at each cutoff above λ, which makes about the printed 1000", origin: numerical}
fig05.end_cutoffs: {means: cutoffs at which both amplitude_ends are drawn, symbol: ξ, origin: numerical}
fig05.end_trials: {means: trials for each of those points, origin: numerical}

fig06.radii_in_spacings: {means: patch radii of the sweep, symbol: ρ/λ, origin: numerical}
fig06.passes:
  means: visits to each site with the patch that wraps
  symbol: k
  origin: chosen
  range: [10]
  why: the paper uses 10 for Fig 3 and 1 for Fig 5, and gives none for Fig 6
fig06.variant_radii_in_spacings:
  means: radii of the patch that is cut off at the edges; those up to 6 are also run at both amplitude_ends
  symbol: ρ/λ
  origin: numerical
fig06.variant_trials: {means: trials for each of those points, origin: numerical}
fig06.unselected_networks: {means: "networks, not selected, that get the largest of those patches", origin: numerical}
fig06.unselected_trials: {means: trials on each of them with each kind of patch, origin: numerical}

capacity.neurons: {means: sizes at which the capacity is measured, symbol: N, origin: numerical}
capacity.networks: {means: networks of each size, origin: numerical}
capacity.trials: {means: trials on each network, origin: numerical}
