# What the tables of each figure hold. Lengths are in units of the width of the symmetric kernel.
tables:
  animation.frames: {row: "a unit at one step, on the ring or the sheet"}
  fig02.snapshots: {row: "a unit at one of three steps, in one geometry", panels: [a, b, c]}
  fig02.motion: {row: the cued run in one geometry}
  fig02.convergence: {row: a run from random rates}
  fig03.contours: {row: "a point of a line on which one part of C(k) is zero, at one γ"}
  fig03.roots: {row: the solution at one γ}
  fig03.shapes: {row: "a position in the analytic bump, at one γ"}
  fig04.theory: {row: the solution of Eq 13 at one γ, panels: [a, b]}
  fig04.speeds: {row: a γ at which the network is run at the width of Eq 16, panels: [a]}
  fig04.by_sparsity: {row: one system at one γ and f}
  fig04.by_width: {row: a run of Eq 2 at one ξ and f}
  sparsity.speeds: {row: "a run at one γ, ξ and f", panels: [a, b]}
  fig05.kernels: {row: a displacement in one antisymmetric kernel, panels: [a, b, c]}
  fig05.snapshots: {row: "a unit at one of three steps, with one kernel", panels: [a, b, c]}
  fig05.motion: {row: the cued run with one kernel}
  fig06.wide_plane: {row: a run at one γ and ξ, panels: [a, b, c]}
  fig06.plane: {row: a run at one γ and ξ, panels: [d, e, f]}
  fig07.snapshots: {row: "a unit at one of three steps, laid out in one map", panels: [a, b]}
  fig07.overlaps: {row: "a stored map, in the run that is cued in the first"}
  fig07.speeds: {row: "the run that is cued in the first map, in one geometry"}
  fig08.capacities: {row: the best bump at one γ, panels: [a, b]}
  fig08.authors: {row: a γ of the authors' stored results, panels: [a, b]}
  fig08.authors_point: {row: "one way to evaluate Eq 28, at γ = 0 and the g and w of the authors' script", panels: [a]}
  fig09.surface: {row: one L and γ, panels: [a, b]}
  fig09.symmetric: {row: "one L, at γ = 0", panels: [c]}
  fig09.authors: {row: "an L of the authors' stored results, at γ = 0", panels: [c]}
  fig10.probabilities: {row: "one protocol, γ and load", panels: [a, b]}
  fig10.transitions: {row: one protocol and γ, panels: [c]}
  fig10.authors: {row: a γ of the authors' stored runs, panels: [c]}
  fig11.capacities: {row: "one geometry, L and γ", panels: [a, b, c, d, g]}
  fig11.profiles: {row: "one geometry, source and γ, averaged over L", panels: [e, f]}
  fig11.best_sparsities: {row: "rings of one L and γ, at the f with the largest half-load", panels: [g]}
  fig11.growth: {row: asymmetric networks of one geometry and size}
  fig11.static_growth: {row: symmetric networks of one geometry and size}
  fig12.shots: {row: a point of one shot}
  fig12.outcomes: {row: a shot}
  fig13.shots: {row: a point of one shot}
  fig13.outcomes: {row: a shot}
  fig13.ring: {row: "a point of the bump on a ring, with its peak on that of the critical shot"}
  fig14.profiles: {row: "a position in the bump, at one γ"}
  fig14.bumps: {row: the bump at one γ}

columns:
  asymmetry: {means: strength γ of the antisymmetric kernel}
  width: {means: width ξ of the antisymmetric kernel, unit: kernel widths}
  sparsity: {means: share f of the units that are active}
  length: {means: length L of a map, unit: kernel widths}
  dimensions: {means: "dimensions of a map: 1, 2 or 3"}
  neurons: {means: number of units N}
  step: {means: time since the start, unit: steps}
  x: {means: position along the direction of the asymmetry, unit: kernel widths}
  y: {means: second coordinate in the map; 0 on a ring, unit: kernel widths}
  z: {means: third coordinate in the map; 0 on a ring or sheet, unit: kernel widths}
  rate: {means: "rate V, whose mean over units is 1"}
  speed: {means: mean velocity of the bump along x after the transient, unit: kernel widths per step}
  speed_deviation: {means: SD of that velocity over steps, unit: kernel widths per step}
  sideways_speed: {means: size of the mean velocity across x, unit: kernel widths per step}
  peak: {means: "largest rate, averaged over steps"}
  peak_deviation: {means: SD of the largest rate over steps}
  skewness: {means: "third standardised moment of x under the rates; positive for a longer flank ahead"}
  shift: {means: shift Δx of the bump in one step, unit: kernel widths}
  gain: {means: gain g}
  offset: {means: "w, minus the threshold", unit: SDs of the noise}
  field: {means: field u of Eq 37, unit: SDs of the noise}
  capacity: {means: "α_c of the diluted network, in maps for each input of a unit"}
  critical_load: {means: "p_c, the load from which no run retrieves", unit: maps}
  is_censored: {means: "whether a run retrieves at the highest load, so that p_c is only a bound"}
  last_load: {means: "highest load at which a run retrieves, or 0", unit: maps}
  half_load: {means: area under the probability of retrieval against load, unit: maps}
  half_load_error: {means: its standard error over networks; missing for a bound, unit: maps}
  beyond: {means: "`above` or `below` if the half-load is only a bound, since the transition lies there; else empty"}

  fig02.symmetric_speed: {means: the speed with γ = 0, unit: kernel widths per step}
  fig02.start: {means: "number of the random start, from 0"}
  fig02.steps: {means: time until the overlap passes the printed share of m₁; infinite if it never does, unit: steps}
  fig03.real: {means: Re k, unit: per kernel width}
  fig03.imag: {means: Im k, unit: per kernel width}
  fig03.line: {means: "number of the line, within one part and γ"}
  fig03.part: {means: "the part of C(k) that is zero: `real` or `imaginary`"}
  fig03.growth: {means: "k_r, the real part of the root", unit: per kernel width}
  fig03.wavenumber: {means: "k_i, the imaginary part of the root", unit: per kernel width}
  fig03.residual: {means: "|C(k)| at the root, over 1 + γ"}
  fig03.rate: {means: "exp(k_r x) cos(k_i x) within R of the origin: Eq 15 without its constant"}
  fig04.theory.speed: {means: "|Δx| by Eq 13 at fixed sparsity", unit: kernel widths per step}
  fig04.printed_peak_position: {means: "|arctan k_r|, the paper's place of the maximum", unit: kernel widths}
  fig04.peak_position: {means: "|arctan(k_r/k_i)|/k_i, the exact place of the maximum", unit: kernel widths}
  fig04.found_peak_position: {means: "|x| at the largest of 4001 samples of the shape", unit: kernel widths}
  fig04.half_width: {means: R of Eq 16, unit: kernel widths}
  fig04.speeds.theory: {means: "|Δx| by Eq 13 at fixed sparsity", unit: kernel widths per step}
  fig04.speeds.network: {means: speed of the simulated network, unit: kernel widths per step}
  fig04.system:
    means: "`map` (discrete time), `continuous` (Eq 2), `theory` (Eq 13) or `translated` (a displaced symmetric kernel)"
  fig04.speed: {means: speed of the bump, unit: "kernel widths per step, or per τ under Eq 2"}
  fig04.unsteadiness: {means: SD of the largest rate over its mean; missing for the theory}
  sparsity.system: {means: "`map` (discrete time) or `continuous` (Eq 2)"}
  sparsity.speed: {means: speed of the bump, unit: "kernel widths per step, or per τ under Eq 2"}
  fig05.profile: {means: "the antisymmetric kernel: `gaussian_derivative`, `sine` or `step`"}
  fig05.displacement: {means: "d, from the presynaptic unit to the postsynaptic one", unit: kernel widths}
  fig05.weight: {means: K_A(d)}
  fig05.symmetric_speed: {means: "the speed with |K_A| in place of K_A", unit: kernel widths per step}
  fig06.is_steady: {means: whether the SD of the speed is under 3% of its mean and that of the peak under 5%}
  fig07.map: {means: "number of the stored map, from 1, which is the cued one"}
  fig07.overlap: {means: "m of Eq 32 over m₁, that of a one-map network, averaged after the transient"}
  fig07.single_map_speed: {means: the speed of a network that stores one map, unit: kernel widths per step}
  fig08.height: {means: peak of the field u above its lowest value, unit: SDs of the noise}
  fig08.rescaled: {means: α_c (1 + γ²)}
  approximation: {means: "α_c by Eq 30, from our value at γ = 0"}
  fig08.method:
    means: "`equations` (as printed), `subtracted` (with 2/L taken from K in Eq 28) or `coarse` (that, summed on 60 points)"
  fig08.load: {means: "α of Eq 28, in maps for each input of a unit"}
  fig09.solved: {means: α_c maximised over g and w at this L and γ; missing if no bump was found}
  fig09.fitted_capacity: {means: α_c by a straight line fitted to 1/α_c against ln L}
  fig09.variance_capacity: {means: "α_c if ⟨⟨K²⟩⟩ is the kernel's variance, and not its mean square"}
  fig10.protocol: {means: "`cued` (the authors' code) or `random` (the text)"}
  fig10.load: {means: number of stored maps p, unit: maps}
  fig10.probability: {means: "p_r, the share of the networks that retrieve a map"}
  fig10.error: {means: standard error of p_r}
  fig11.capacity: {means: "α_c = p_c/N"}
  fig11.source: {means: "`model` (our runs), `authors` (their stored runs) or `control` (K_A of maps that are not stored)"}
  fig11.system: {means: "`model`, or `control` for a second set of symmetric networks"}
  case: {means: "`below`, `critical` or `above`: where u₀ (Fig 12) or Δx (Fig 13) lies against its critical value"}
  excess: {means: "u₀ − u*, the start above the uniform solution", unit: SDs of the noise}
  background: {means: "u*, the lower uniform solution", unit: SDs of the noise}
  highest_field: {means: largest u of the shot, unit: SDs of the noise}
  peaks: {means: number of local maxima of the shot}
  diverges: {means: whether the shot fell far below w and was given up}
  fig12.x: {means: distance from the start of the shot, unit: kernel widths}
  fig13.x: {means: distance from the start of the shot, unit: kernel widths}
  fig14.x: {means: distance from the peak, unit: kernel widths}
  fig14.rate: {means: "rescaled rate v of Eq 23, on the ring", unit: SDs of the noise}
  fig14.shot_rate: {means: v by shooting; missing where the shot does not reach, unit: SDs of the noise}
  fig14.peak_rate: {means: v at the peak, unit: SDs of the noise}
  fig14.background_rate: {means: v of the uniform solution, unit: SDs of the noise}
  fig14.shot_shift: {means: Δx* by shooting, unit: kernel widths}
