# What `scale=quick` changes in the recall section of config.yaml.
networks: 2
trials: 8
delay: 20
models:
  darshan: {neurons: 200}
  spalla_static: {neurons: 200}
  spalla_moving: {neurons: 200}
  cohen: {neurons: 200}
  can: {neurons: 200}
  natale: {neurons: 1000}
fig01:
  cues: 12
  units: 40
fig02:
  delays: [1, 5, 20, 40]
  noise: [0.1, 0.3, 3]
  jitter: [0.03, 0.1, 1]
  lesion: [0.01, 0.03, 0.3]
fig03:
  sizes: [128]
  natale_sizes: [1200]
fig04: {networks: 5, trials: 4, delays: [5, 20], rule_lesions: [0.03, 0.3], asymmetries: [0.1, 1]}
fig05: {trials: 8}
