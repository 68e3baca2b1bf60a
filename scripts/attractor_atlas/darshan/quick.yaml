# What `scale=quick` changes in the darshan section of config.yaml.
neurons: 240
angles: 80
ensemble: {neurons: 300, networks: 2, heterogeneities: [0.2, 0.5, 1, 1.5], sample_counts: [4, 6, 8, 12]}
fig01: {cue_duration: 200, pause: 100, heterogeneities: [0.01, 0.4, 0.8, 1.2], networks: 2, theory_draws: 4000, starts: 8, duration: 300}
fig02: {neurons: 300, angles: 40, large_neurons: 600}
fig03:
  ring: {duration: 700}
  heterogeneities: [0.01, 1, 1.2]
  shaped: {duration: 700}
  networks: 1
  tested_duration: 100
fig04:
  sparse: {neurons: 600}
  heterogeneities: [0.5, 1.2]
  starts: 12
  duration: 300
  networks: 2
  shown_heterogeneities: [0.2, 0.5, 1, 1.5]
fig05:
  perturbation: {heterogeneities: [0.01, 0.8, 1.2], time_step: 0.5}
  heterogeneities: [0.01, 0.4, 0.8, 1.2]
  networks: 2
  spectrum_heterogeneities: [0.4, 1.2]
fig06:
  neurons: 400
  collapse: {duration: 200}
  sweep: {heterogeneities: [0.4, 0.8, 1.2], networks: 1}
  families:
    - {symmetry: 2, heterogeneity: 0.2, deformations: [-0.8, -0.5, 0, 0.5, 0.8]}
    - {symmetry: 4, heterogeneity: 1, deformations: [-0.8, -0.5, 0, 0.4, 0.8]}
figS01:
  starts: 8
  duration: 200
  networks: 3
  cued_networks: 4
  scatter: {amplitudes: [0.5, 1.2, 2], networks: 1, starts: 20}
  large: {neurons: 300, networks: 3, heterogeneities: [0.01, 0.1, 0.4, 1]}
  many: {neurons: 100, networks: 10}
figS03: {grid_points: 31, duration: 700}
figS04:
  neurons: 400
  drive: {duration: 400}
  networks: 1
figS05: {sample_counts: [4, 8, 12, 24], networks: 1, holding: {heterogeneities: [0.5, 1]}}
figS06: {neurons: 400, samples: 48, stride: 2, networks: 1}
