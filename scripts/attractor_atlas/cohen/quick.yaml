# What `scale=quick` changes in the cohen section of config.yaml.
neurons: 64
pattern_step: 4
curves:
  loads: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875]
  networks: 2
  tested_patterns: 16
  solver_loads: [0.25, 0.75]
  solver_rows: 4
fig01:
  sizes: {neurons: [48, 64], moment_neurons: [32, 64], pooled_neurons: 64, loads: [0.125, 0.25, 0.375, 0.625]}
  self_coupled: {networks: 1}
fig02:
  survey: {draws: 20}
fig03:
  variations: [1, 4]
  exponents: [0.5, 0.8, 1, 1.2, 2]
  smoothnesses: [0.0625, 0.25, 1, 8]
  thresholds: [-8, -2, -0.5, 0, 2]
figS01:
  rows: 6
  moment_loads: [0.1, 0.4, 0.7]
  capacity_loads: [0.6, 0.75, 0.9, 1, 1.1, 1.25, 1.4]
  controls: {smaller_sizes: [32], least_size_rows: 6, inset_neurons: 32, thresholds: [-4, -1]}
  whole_matrices: # at N = 64 and f = 0.1 a pattern may have one active neuron, which nothing can sustain
    - {sparseness: 0.5, relative_load: 0.5}
  sizes: {sparseness: 0.5, neurons: [32, 64], rows: 6}
figS02:
  transitions:
    dense: {loads: [0.0625, 0.25]}
    half: {loads: [0.125, 0.25, 0.375, 0.5, 0.625]}
    quarter: {loads: [0.25, 0.5, 0.75, 1]}
    tenth: {sparseness: 0.2, loads: [0.375, 0.75, 1.125]}
    half_small: {neurons: 32, networks: 2, loads: [0.125, 0.25, 0.375, 0.5]}
    half_medium: {neurons: 48, networks: 1, loads: [0.125, 0.25, 0.375, 0.5, 0.625]}
  sweep: {sparsenesses: [0.25, 0.5], exponents: [0.5, 1, 1.25, 2]}
figS04:
  variations: [1, 4]
figS05:
  neurons: 120
constraints: {neurons: 48, networks: 2, rows: 3, inhibitory_shares: [0.2, 0.5], densities: [0.5]}
