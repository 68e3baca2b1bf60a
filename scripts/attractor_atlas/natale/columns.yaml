tables:
  fig01.neurons: {row: a neuron}
  fig01.traces: {row: a neuron at one time of the trial shown}
  fig01.setup: {row: the trial shown}
  fig02.examples: {row: a bump that is shown, panels: [a, b, c, d]}
  fig02.pixels: {row: a pixel of a bump that is shown, panels: [a, b, c, d]}
  fig02.bumps: {row: a trial that left a bump}
  fig03.information: {row: "a chain of trials, read to a number of decimals"}
  fig03.printed: {row: "a value that the paper's text gives or implies"}
  fig04.centres: {row: a distinct centre at the end of the paper's trials}
  fig04.attractors: {row: a distinct centre at the end of our long trials}
  fig05.information: {row: a cutoff and a threshold}
  fig05.distances: {row: a cutoff at which some trial leaves a bump}
  fig05.cutoff_distances: {row: a cutoff at which some trial leaves a bump}
  fig05.tiling: {row: a cutoff from λ on at which some trial leaves a bump}
  fig05.setup: {row: the sweep}
  fig05.further: {row: a further network at one cutoff}
  fig05.mean: {row: a cutoff of the further networks}
  fig05.ends: {row: a large cutoff with one of the two further amplitudes}
  fig05.printed: {row: "the landmarks that the paper's text gives"}
  fig06.information: {row: a radius of the patch that wraps}
  fig06.distances: {row: a radius of the patch that wraps at which some trial leaves a bump}
  fig06.patch_distances: {row: a radius of the patch that wraps at which some trial leaves a bump}
  fig06.agreement: {row: a radius of the patch that wraps}
  fig06.setup: {row: the sweep}
  fig06.variants: {row: "a short chain with one kind of patch, amplitude and radius"}
  capacity.information: {row: "a network of one size, under one reading"}
  capacity.fits: {row: a reading of what stays fixed}
  distances.cutoffs: {row: a cutoff at which some trial leaves a bump, panels: [a]}
  distances.ends: {row: a large cutoff with one of the two further amplitudes, panels: [a]}
  distances.patches: {row: a radius of the patch that wraps at which some trial leaves a bump, panels: [b]}

columns:
  amplitude: {means: current A that the stimulus gives to each neuron of its patch}
  bits: {means: "plug-in mutual information between the site and the rounded centre", unit: bit}
  capacity: {means: "number of places told apart, C = 2^MI"}
  cutoff: {means: distance ξ within which neurons are joined, unit: L}
  decimals: {means: decimals kept of each coordinate of a centre}
  distinct_labels: {means: "distinct rounded centres, with one more if any trial leaves no bump"}
  lower: {means: lower quartile of the distance from the site to the centre, unit: L}
  median: {means: median distance from the site to the centre, unit: L}
  upper: {means: upper quartile of the distance from the site to the centre, unit: L}
  network: {means: "number of the network, from 0"}
  neuron: {means: "number of the neuron, from 0"}
  radius_in_spacings: {means: radius ρ of the stimulated patch, unit: λ}
  share_without_bump: {means: share of trials that leave no neuron above the threshold}
  threshold: {means: rate above which a neuron is active, unit: a}

  fig01.x: {means: first coordinate of the neuron, unit: L}
  fig01.y: {means: second coordinate of the neuron, unit: L}
  fig01.start_rate: {means: rate as the trial begins}
  fig01.neurons.rate: {means: rate at the end T of the trial}
  fig01.traces.rate: {means: rate at that time}
  fig01.time: {means: time since the stimulus began, unit: τ}
  fig01.site_x: {means: first coordinate of the stimulated site, unit: L}
  fig01.site_y: {means: second coordinate of the stimulated site, unit: L}
  fig01.candidate: {means: "number of the selected network among the candidates, from 0"}
  fig01.patch_radius: {means: radius ρ of the stimulated patch, unit: L}
  fig01.stimulus_duration: {means: time Δt for which the stimulus lasts, unit: τ}
  fig01.active_rate: {means: rate above which a neuron is active}

  fig02.example: {means: "number of the bump: 0 in a and b, 1 in c and d"}
  fig02.outcome: {means: "`bump`, or `none` if no neuron is active"}
  fig02.examples.x: {means: "first coordinate of the centre of excitation, or −1 if there is none", unit: L}
  fig02.examples.y: {means: "second coordinate of the centre of excitation, or −1 if there is none", unit: L}
  fig02.enclosing_radius: {means: distance from the centre to the furthest active neuron, unit: L}
  fig02.radius: {means: "R_eff, half the full width at half maximum, with empty pixels left out", unit: L}
  fig02.radius_with_empty: {means: R_eff with empty pixels counted as silent, unit: L}
  fig02.pixels.x: {means: first coordinate of the middle of the pixel, unit: L}
  fig02.pixels.y: {means: second coordinate of the middle of the pixel, unit: L}
  fig02.neurons: {means: number of neurons in the pixel}
  fig02.rate_percent: {means: "mean rate in the pixel over that of the brightest, or 0 if it is empty", unit: "%"}
  fig02.fit_percent: {means: fitted Gaussian over its height, unit: "%"}
  fig02.active_neurons: {means: number of neurons above the threshold}
  fig02.participation_number: {means: "p_ν = (Σ r^ν)² / Σ r^2ν"}
  fig02.share_within_two_cutoffs: {means: share of all activity within 2ξ of the most active neuron}
  fig02.centre_to_peak: {means: distance from the centre of excitation to the peak of the fit, unit: L}

  fig03.protocol:
    means: >-
      `published` weights the centre by the rates, `unweighted` reads the same trials without that,
      and `long` is our chain of longer trials
  fig03.duration: {means: length T of a trial, unit: τ}
  fig03.trials: {means: number of trials in the chain}
  fig03.site_bits: {means: "log₂ of the number of sites, which bounds the information", unit: bit}
  fig03.printed.bits: {means: "the printed 6.25 bits, and the maximum of which they are 87.5%", unit: bit}

  fig04.x: {means: first coordinate of the centre in the first trial that ends there, unit: L}
  fig04.y: {means: second coordinate of the centre in the first trial that ends there, unit: L}
  fig04.trials: {means: number of trials that end at this rounded centre}
  fig04.radius: {means: mean fitted R_eff of the bumps of Fig 2, unit: L}

  fig05.bumps: {means: number of bumps fitted}
  fig05.radius: {means: "median R_eff, with empty pixels left out", unit: L}
  fig05.tiling.bits: {means: "log₂(L²/πR_eff²), the information of a plane tiled by bumps", unit: bit}
  fig05.further.bits: {means: "mutual information of a short chain, corrected to one visit to each site", unit: bit}
  fig05.mean.bits: {means: "mean information of the further networks and, where it has this cutoff, the one shown", unit: bit}
  fig05.spacing: {means: mean spacing λ of the neurons, unit: L}
  fig05.highest_bits: {means: log₂ of the highest capacity on the plateau, unit: bit}
  fig05.lowest_bits: {means: log₂ of the lowest capacity on the plateau, unit: bit}
  fig05.plateau_start: {means: "best cutoff, at which the plateau starts", unit: L}
  fig05.plateau_end: {means: cutoff at which the plateau ends, unit: L}
  fig05.strict_end: {means: cutoff at which it ends with the stricter threshold, unit: L}
  fig05.last_memory: {means: cutoff beyond which no place is reliably stored, unit: L}

  fig06.share_same_bump: {means: "share of trials that end within 0.01 L of the same trial with ρ = ξ"}
  fig06.cutoff_in_spacings: {means: cutoff ξ, unit: λ}
  fig06.patch: {means: "`wrapped` round the edges of the plane, or `cut off` there"}
  fig06.variants.bits: {means: "mutual information of a short chain, corrected to one visit to each site", unit: bit}

  capacity.scaled:
    means: >-
      what shrinks with the spacing λ: `nothing`, the `cutoff`, or `everything`, which is also the patch,
      the rounding of a centre and √a
  capacity.neurons: {means: number of neurons N}
  capacity.bits: {means: "mutual information of a short chain, corrected to one visit to each site", unit: bit}
  capacity.exponent: {means: slope of the line fitted to log C against log N}
  capacity.intercept_bits: {means: log₂ C of that line at N = 1, unit: bit}
