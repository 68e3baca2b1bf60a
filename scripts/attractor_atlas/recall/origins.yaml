# Each setting of the recall section of config.yaml. docs/outcomes.md explains the origins and the ranges.
# The task is ours, so `printed` and `authors' code` refer to the paper that a model comes from.
networks: {means: networks of each model at each size, origin: numerical}
trials: {means: trials for each network and damage, origin: numerical}
delay:
  means: time without input, in units of τ, wherever it is not varied
  symbol: T
  origin: chosen
  range: [50, 200]
  why: half to double
weak_noise:
  means: noise in Fig 1, and in the error against the delay
  symbol: ε
  origin: chosen
  range: [0.05, 0.2]
  why: half to double
typical_damage.noise:
  means: noise in the error against N
  symbol: ε
  origin: chosen
  range: [0.1, 1]
  why: the levels of Fig 2 on either side, since it must be one of them
typical_damage.jitter:
  means: jitter of the weights in the error against N
  symbol: s
  origin: chosen
  range: [0.03, 0.3]
  why: the levels of Fig 2 on either side, since it must be one of them
typical_damage.lesion:
  means: share of silenced units in the error against N
  symbol: p
  origin: chosen
  range: [0.01, 0.1]
  why: the levels of Fig 2 on either side, since it must be one of them

"models.*.neurons": {means: units of this model, symbol: N, origin: printed}
"models.*.time_step": {means: step of Euler's method in units of τ, symbol: dt, origin: numerical}
models.darshan.heterogeneity: {means: strength of the random weights, symbol: g, origin: printed}
models.darshan.amplitude: {means: radius of the trained ring, symbol: A, origin: printed}
models.darshan.samples: {means: points of the ring that are trained, symbol: M, origin: printed}
"models.spalla_*.length": {means: length of the map, symbol: L, origin: printed}
"models.spalla_*.sparsity": {means: share of the units that are active, symbol: f, origin: authors' code}
models.spalla_static.asymmetry: {means: "asymmetry of the kernel, which a static bump lacks", symbol: γ, origin: printed}
models.spalla_moving.asymmetry:
  means: asymmetry of the kernel, which sets the bump's speed
  symbol: γ
  origin: chosen
  range: [0.5, 2]
  why: half to double
"models.spalla_*.dead_units":
  means: whether lost units still compete for the bump's threshold, count as silent, or are removed
  origin: chosen
  range: [silent, removed]
  why: the paper has no lesions, and these are the other readings of its percentile
models.cohen.neurons:
  means: units of this model
  symbol: N
  origin: chosen
  range: [256]
  why: from the paper's size to that of the other models
models.cohen.load: {means: stored patterns per neuron, symbol: α, origin: chosen, range: [0.0625, 0.25], why: half to double}
models.cohen.variation: {means: variation of the rates in a pattern, symbol: CV, origin: printed}
models.cohen.smoothness: {means: smoothness of the activation, symbol: σ, origin: printed}
models.cohen.threshold: {means: threshold of the neurons, symbol: θ, origin: printed}
models.can.gain: {means: gain of the units, symbol: g, origin: chosen, range: [1.5, 3], why: half to twice as far from 1}
models.can.radius:
  means: size of the cue, in standard deviations of the resting state
  origin: chosen
  range: [0.25, 1]
  why: half to double

fig01.cues: {means: trials shown of each model, origin: numerical}
fig01.units: {means: units shown of each model, origin: numerical}
fig02.delays: {means: the grid of delays in units of τ, symbol: T, origin: numerical}
fig02.noise: {means: the grid of noise levels, symbol: ε, origin: numerical}
fig02.jitter: {means: the grid of jitter levels, symbol: s, origin: numerical}
fig02.lesion: {means: the grid of shares of silenced units, symbol: p, origin: numerical}
fig03.sizes: {means: the grid of sizes besides each model's own, symbol: N, origin: numerical}
fig03.natale_sizes: {means: "that grid for the local network, which needs at least 1000 units", symbol: N, origin: numerical}
fig03.added_error:
  means: damage is tolerated until it adds this many degrees to the error
  origin: chosen
  range: [5, 20]
  why: half to double
fig04.networks: {means: networks of each model, origin: numerical}
fig04.trials: {means: trials for each network and lesion, origin: numerical}
fig04.delays: {means: the grid of delays in units of τ, symbol: T, origin: numerical}
fig04.lesions: {means: the shares of silenced units that are followed through time, symbol: p, origin: numerical}
fig04.rule_lesions: {means: the grid of shares of silenced units for each rule, symbol: p, origin: numerical}
fig04.asymmetries: {means: the grid of asymmetries of the moving bump, symbol: γ, origin: numerical}
fig04.clock_errors: {means: the grid of relative errors of the reader's clock, origin: numerical}
fig05.trials: {means: trials that each prediction is tested on, origin: numerical}
