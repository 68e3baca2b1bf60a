# What `scale=quick` changes in the natale section of config.yaml.
sites_per_side: 20
control_trials: 5
fig01:
  time_step: 1
fig02:
  bumps: 40
fig03:
  passes: 2
fig05:
  cutoffs: [0.01, 0.03, 0.11]
  bumps: 10
fig06:
  radii_in_spacings: [3.84, 10]
