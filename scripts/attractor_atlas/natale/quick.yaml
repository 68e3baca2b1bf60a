# What `scale=quick` changes in the natale section of config.yaml.
sites_per_side: 14
control_trials: 3
control_bumps: 1
ensemble:
  networks: 1
  trials: 20
  cutoffs: [0, 0.03]
fig01:
  time_step: 2
  probes: 2
  random_starts: 1
  distribution_trials: 20
fig02:
  bumps: 20
fig03:
  passes: 2
fig05:
  cutoffs: [0.01, 0.08]
  bumps: 5
  end_cutoffs: [0.08]
  end_trials: 10
fig06:
  radii_in_spacings: [3.84]
  variant_radii_in_spacings: [2, 3.84, 10, 50]
  variant_trials: 20
  unselected_networks: 1
  unselected_trials: 2
capacity:
  neurons: [1024, 2048]
  networks: 1
  trials: 40
