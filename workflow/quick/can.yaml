# What `scale=quick` changes in the can section of config.yaml.
fig01:
  finite: { sizes: [40, 80], networks: 12 }
fig02: { neurons: 200, networks: 4 }
fig03: { neurons: 120, networks: 3 }
fig04:
  starts: { points: 12 }
fig05: { networks: 12 }
fig06: { neurons: 200, networks: 3, duration: 400 }
fig07:
  networks: 20
  kicks: 8
  step_check: { networks: 5 }
fig08: { networks: 30 }
fig09:
  spot_check: { neurons: 200, networks: 3 }
fig10: { networks: 24 }
geometry: { sizes: [60, 120, 240], networks: 4, normals: 50 }
