# What the tables of each figure hold. docs/figures.md gives the format.
tables:
  fig01.activity: {row: one unit of one model at one time, panels: [B]}
  fig01.decoded: {row: one trial of one model at one time, panels: [C]}
  fig02.curves: {row: one model at one delay or level of damage, panels: [A, B, C, D]}
  fig02.setup: {row: the values that the titles give, panels: [A, B, C, D]}
  fig03.curves: {row: "one model at one size, intact or under one damage", panels: [A, B, C, D]}
  fig03.tolerance: {row: one network of Fig 2 under one kind of damage; it is not drawn}
  fig03.setup: {row: the delay of the figure and the bar of `tolerance`, panels: [A]}
  fig04.delays: {row: one model after one lesion and one delay, panels: [A, B]}
  fig04.clocks: {row: one model read with one error of the clock, panels: [C]}
  fig04.choices: {row: "the moving bump with one rule for lost units, one asymmetry and one lesion", panels: [D, E]}
  fig05.attractors: {row: "the first network of one model, intact or damaged", panels: [A]}
  fig05.flows: {row: one angle of one such network, panels: [A]}
  fig05.predictions: {row: the first network of one model under one damage, panels: [B, C, D, E]}
columns:
  model: {means: "the model's name under `recall.models` or `recall.own_models`, or darshan_retrained"}
  neurons: {means: units of the network}
  network: {means: "which of the model's networks, from 0"}
  time: {means: time since the cue, unit: τ}
  delay: {means: time from the cue to the reading, unit: τ}
  rank: {means: "the unit's place among those shown, in the order of their preferred angles"}
  deviation: {means: "rate less its mean over cues, over the model's 97th percentile of that size"}
  cue_degrees: {means: the cued angle, unit: degrees}
  error_degrees: {means: "decoded less cued angle, less the motion by design; empty if the trial is lost", unit: degrees}
  kind: {means: "the damage: none, noise, jitter or lesion"}
  level: {means: "of the damage: ε of noise, s of jitter, or the share p of units silenced"}
  error: {means: "mean absolute error, over trials and then over networks", unit: degrees}
  low: {means: the least of the networks' mean errors, unit: degrees}
  high: {means: the largest of the networks' mean errors, unit: degrees}
  trials: {means: trials over all networks}
  lost: {means: "trials that diverged, fell silent or faded, and are scored at 90°"}
  weak_noise: {means: ε where the delay is varied}
  added_error: {means: damage is tolerated until it adds this much to the error, unit: degrees}
  is_own_size: {means: whether this is the size of Fig 2}
  intact_error: {means: the network's mean absolute error with no damage, unit: degrees}
  is_reached: {means: "whether the added error was reached; if not, `level` is the most that was tried"}
  fig02.varied: {means: "what `value` is of: delay, noise, jitter or lesion"}
  fig02.value: {means: "the delay in τ, or the level of the damage, which is 0 when intact"}
  fig03.tolerance.level: {means: "the level of damage that adds `added_error`, interpolated"}
  fig04.level: {means: share p of the units silenced}
  fig04.low: {means: lower end of the 95% interval of `error` over networks, unit: degrees}
  fig04.high: {means: upper end of the 95% interval of `error` over networks, unit: degrees}
  fig04.varied: {means: "which of dead_units and asymmetry this row varies"}
  networks: {means: networks behind the mean}
  clock_error: {means: relative error of the time that the reader assumes}
  dead_units: {means: "the rule for lost units: compete, silent or removed"}
  asymmetry: {means: asymmetry γ of the kernel}
  attractor: {means: "what `characterise` found: ring, sheet, separate, fading, diverging, unstable or restless"}
  gap: {means: "the slowest decay across a ring; empty for anything else", unit: 1/τ}
  diffusion: {means: "growth of the angle's variance, over ε²; of an intact ring or sheet", unit: rad²/τ}
  stable_points: {means: isolated stable fixed points that the cues reach in an intact network}
  angle: {means: "place on a ring, or else the cued angle", unit: degrees}
  flow: {means: "on a ring, the drift per τ beyond the speed by design; or else how far the cue strays", unit: degrees}
  measured: {means: mean absolute error in the task, unit: degrees}
  standard_error: {means: "of `measured`, over trials", unit: degrees}
  predicted: {means: "mean absolute error that the portrait predicts; empty if it finds no memory", unit: degrees}
