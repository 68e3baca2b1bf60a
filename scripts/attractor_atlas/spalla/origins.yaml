# What each setting means, and where it is from. `authors' code` is github.com/davidespalla/Dynamic-Continuous-Attractors
# or, where it says "the journal's code", github.com/davidespalla/CADM.
steps: {means: steps of a run with one map, origin: printed}
transient: {means: steps left out of speeds and peaks, origin: numerical}
retrieval.cued_share: {means: share of a one-map network's overlap that counts as retrieval from a cue, origin: authors' code}
retrieval.random_share: {means: share of a one-map network's overlap that counts as retrieval from random rates, origin: printed}

"*.line.side": {means: units of the ring, symbol: N, origin: printed}
"*.sheet.side": {means: units along each side of the sheet, symbol: √N, origin: printed}
"*.random_starts": {means: runs from random rates, origin: numerical}

fig02.asymmetry: {means: strength of the antisymmetric kernel, symbol: γ, origin: authors' code}
fig02.line_asymmetry_ratio:
  means: the ring's γ over that of the sheet and the volume
  origin: chosen
  range: [0.5, 2]
  why: half to double; the authors' stored ring has no symmetric kernel, and so no γ
fig02.volume.side: {means: units along each side of the volume, symbol: ∛N, origin: authors' code}
"fig02.*.length": {means: length of the map, symbol: L, origin: authors' code}
"fig02.*.sparsity": {means: share of the units that are active, symbol: f, origin: authors' code}
fig02.snapshot_gaps: {means: steps between the snapshots, origin: authors' code}
fig02.snapshot_gaps.line: {means: steps between the snapshots of the ring, origin: chosen, example: true}
animation.frames: {means: steps shown of the ring and the sheet of Fig 2, origin: chosen, example: true}

fig03.gain: {means: gain of the units, symbol: g, origin: authors' code}
fig03.asymmetries: {means: strength of the antisymmetric kernel in each column, symbol: γ, origin: authors' code}
fig03.real_reach: {means: largest |Re k| shown, origin: authors' code}
fig03.imaginary_reach: {means: largest |Im k| shown, origin: authors' code}
fig03.points: {means: grid points along each axis of the complex plane, origin: authors' code}

fig04.gain: {means: gain of the units, symbol: g, origin: authors' code}
fig04.log_asymmetries: {means: grid of the analytic curves, symbol: log₁₀ γ, origin: authors' code}
fig04.simulated_asymmetries: {means: where a network is drawn beside the analytic curve, symbol: γ, origin: chosen, example: true}
fig04.neurons: {means: units of the ring, symbol: N, origin: printed}
fig04.length: {means: "length of the map, as in the journal's code for speed against sparsity", symbol: L, origin: authors' code}
fig04.by_sparsity.sparsities:
  means: shares of active units at which the speed is measured
  symbol: f
  origin: chosen
  range: [[0.01, 0.025, 0.05, 0.1, 0.15, 0.2], [0.04, 0.1, 0.2, 0.4, 0.6, 0.7]]
  why: half to double, but no further than the 0.7 at which the journal's code ends
fig04.by_sparsity.asymmetries:
  means: strengths of the antisymmetric kernel at which the speed is measured
  symbol: γ
  origin: chosen
  range: [[0.1, 0.3, 1], [0.6, 2, 6]]
  why: from the 0.1 at which the journal's code starts, to double
fig04.continuous.asymmetry: {means: strength of the antisymmetric kernel under Eq 2, symbol: γ, origin: chosen, range: [0.5, 2], why: half to double}
fig04.continuous.widths: {means: other widths of the antisymmetric kernel under Eq 2, symbol: ξ, origin: chosen, example: true}
fig04.continuous.time_step: {means: "Euler step of Eq 2, in τ", origin: numerical}
fig04.continuous.steps: {means: "Euler steps, of which the second half is measured", origin: numerical}

fig05.line.length: {means: length of the map, symbol: L, origin: authors' code}
fig05.line.sparsity: {means: share of the units that are active, symbol: f, origin: authors' code}
fig05.asymmetry: {means: strength of the antisymmetric kernel, symbol: γ, origin: authors' code}
fig05.snapshot_gaps: {means: steps between the snapshots, origin: authors' code}

fig06.line.length: {means: length of the map, symbol: L, origin: chosen, range: [5, 20], why: half to double}
fig06.line.sparsity: {means: share of the units that are active, symbol: f, origin: chosen, range: [0.1, 0.4], why: half to double}
fig06.asymmetries: {means: strengths of the antisymmetric kernel, symbol: γ, origin: chosen, range: [{stop: 1}, {stop: 4}], why: half to double}
fig06.widths:
  means: widths of the antisymmetric kernel, spaced logarithmically
  symbol: ξ
  origin: chosen
  range: [{start: 0.125, stop: 2}, {start: 0.5, stop: 8}]
  why: half to double
fig06.wide.asymmetries:
  means: four decades of strengths, spaced logarithmically
  symbol: γ
  origin: chosen
  range: [{start: 0.001, stop: 10}, {start: 0.1, stop: 1000}]
  why: a decade either way; the journal's text gives the number of decades, and not their ends
fig06.wide.widths:
  means: four decades of widths, spaced logarithmically
  symbol: ξ
  origin: chosen
  range: [{start: 0.1, stop: 1000}]
  why: a decade up; a decade down, the kernel would end between neighbouring units

fig07.maps: {means: stored maps, symbol: p, origin: printed}
fig07.asymmetry: {means: strength of the antisymmetric kernel, symbol: γ, origin: chosen, range: [0.5, 2], why: half to double}
fig07.steps: {means: steps of a run, origin: chosen, range: [200], why: up to the paper's usual 200; half would end with the transient}
fig07.line.length: {means: length of the rings, symbol: L, origin: chosen, range: [5, 20], why: half to double}
fig07.line.sparsity: {means: share of the units that are active in 1D, symbol: f, origin: chosen, range: [0.1, 0.4], why: half to double}
fig07.sheet.length: {means: side of the sheets, symbol: L, origin: chosen, range: [5, 20], why: half to double}
fig07.sheet.sparsity: {means: share of the units that are active in 2D, symbol: f, origin: chosen, range: [0.025, 0.1], why: half to double}
fig07.snapshot_gap: {means: steps between the snapshots, origin: chosen, example: true}
fig07.journal.asymmetry: {means: strength of the antisymmetric kernel in the journal's code for three rings, symbol: γ, origin: authors' code}
fig07.journal.line.length: {means: length of the rings in the journal's code, symbol: L, origin: authors' code}
fig07.journal.line.sparsity: {means: share of the units that are active in the journal's code, symbol: f, origin: authors' code}

fig08.length: {means: length of the maps, symbol: L, origin: printed}
fig08.asymmetries: {means: strengths of the antisymmetric kernel, symbol: γ, origin: authors' code}
fig08.fine_asymmetries: {means: a finer grid on which Eq 31 is followed until it is left, symbol: γ, origin: numerical}
fig09.lengths: {means: "lengths of the maps, spaced logarithmically", symbol: L, origin: authors' code}
fig09.asymmetries: {means: strengths of the antisymmetric kernel, symbol: γ, origin: authors' code}

fig10.line.length: {means: length of the maps, symbol: L, origin: printed}
fig10.line.sparsity: {means: share of the units that are active, symbol: f, origin: authors' code}
fig10.networks: {means: networks at each point, symbol: D, origin: printed}
fig10.asymmetries: {means: strengths of the antisymmetric kernel, symbol: γ, origin: authors' code}
fig10.loads: {means: numbers of stored maps, symbol: p, origin: authors' code}
fig10.cued_steps: {means: steps of a run from a cue, origin: authors' code}
fig10.random_steps: {means: steps of a run from random rates, origin: printed}

"fig11.*.networks": {means: networks at each point, symbol: D, origin: authors' code}
"fig11.*.steps": {means: steps of a run, origin: authors' code}
"fig11.*.asymmetries": {means: strengths of the antisymmetric kernel, symbol: γ, origin: authors' code}
"fig11.*.loads": {means: numbers of stored maps, symbol: p, origin: authors' code}
"fig11.*.lengths": {means: lengths of the maps, symbol: L, origin: authors' code}
"fig11.*.sparsities": {means: share of the units that are active at each length, symbol: f, origin: authors' code}
fig11.control_every: {means: the control runs one network at every nth length of the rings, origin: numerical}
fig11.tuned.networks: {means: networks at each point of the search over f, origin: numerical}
fig11.tuned.asymmetries: {means: the ends and the middle of the authors' grid in 1D, symbol: γ, origin: numerical}
fig11.tuned.loads: {means: numbers of stored maps in the search over f, symbol: p, origin: numerical}
fig11.tuned.lengths: {means: a coarser grid over the authors' lengths in 1D, symbol: L, origin: numerical}
fig11.tuned.bump_widths: {means: widths of the bump that the search tries if they fit the map, symbol: fL, origin: numerical}
fig11.growth.networks: {means: networks of each size, origin: numerical}
fig11.growth.asymmetry: {means: strength of the antisymmetric kernel as N grows, symbol: γ, origin: chosen, range: [0.5, 2], why: half to double}
"fig11.growth.*.sides": {means: units along each side of the networks that are compared, origin: numerical}
fig11.growth.line:
  means: the length of the rings as N grows, with the authors' f for it
  symbol: L, f
  origin: chosen
  range: [{length: 5, sparsity: 0.4}, {length: 20, sparsity: 0.1}]
  why: half to double the length
fig11.growth.sheet:
  means: the side of the sheets as N grows, with the authors' f for it
  symbol: L, f
  origin: chosen
  range: [{length: 5, sparsity: 0.12}, {length: 20, sparsity: 0.007}]
  why: half to double the length

shooting.step: {means: step in x of a shot, origin: numerical}
shooting.extent: {means: largest x to which a shot is followed, origin: numerical}
shooting.excess:
  means: height of the flat past above the uniform solution, when γ > 0
  symbol: u₀ − u*
  origin: chosen
  range: [5.0e-5, 0.01]
  why: from half, to the 0.01 of the authors' code for Fig 8
"fig1*.gain": {means: gain of the units, symbol: g, origin: printed}
"fig1*.offset": {means: "minus the threshold, in units of the noise", symbol: w, origin: printed}
"*.ring_length": {means: length of the ring that stands for the endless line, origin: numerical}
fig12.excesses.below: {means: a start below the uniform solution, symbol: u₀ − u*, origin: chosen, range: [-5.0e-4, -2.0e-3], why: half to double}
fig12.excesses.above: {means: a start above the uniform solution, symbol: u₀ − u*, origin: chosen, range: [0.05, 0.2], why: half to double}
fig12.excesses.critical: {means: the start of the single bump that is drawn, symbol: u₀ − u*, origin: chosen, example: true}
fig13.asymmetry: {means: strength of the antisymmetric kernel, symbol: γ, origin: printed}
fig13.shifts.below: {means: a shift below Δx*, symbol: Δx, origin: chosen, range: [0.1, 0.175], why: "half to double its distance from γ, which is nearly Δx*"}
fig13.shifts.above: {means: a shift above Δx*, symbol: Δx, origin: chosen, range: [0.225, 0.3], why: "half to double its distance from γ, which is nearly Δx*"}
fig14.asymmetries: {means: strengths of the antisymmetric kernel, symbol: γ, origin: authors' code}
fig14.reach: {means: largest |x| shown, origin: chosen, example: true}
