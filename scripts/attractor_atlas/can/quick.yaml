# What `scale=quick` changes in the can section of config.yaml.
fig01:
  held: { sizes: [30, 60, 120], units: 480 }
  finite: { sizes: [20, 40], networks: 8, larger_sizes: [80], larger_networks: 3, ungated_networks: 3 }
fig02: { neurons: 200, networks: 4 }
fig03: { neurons: 120, networks: 3 }
fig04:
  starts: { points: 10 }
  mesh_points: 81
fig05: { networks: 6, ungated_networks: 3 }
fig06: { neurons: 200, networks: 3, duration: 400, late_span: 50 }
fig07:
  networks: 12
  kicks: 8
  control_networks: 12
  step_check: { networks: 3 }
fig08: { networks: 15, bias_networks: 4 }
fig09:
  spot_check: { neurons: 200, networks: 3 }
fig10: { networks: 10 }
robustness: { neurons: 60, networks: 4 }
geometry: { sizes: [60, 120, 240], networks: 4, extra_small_networks: 0, normals: 50 }
