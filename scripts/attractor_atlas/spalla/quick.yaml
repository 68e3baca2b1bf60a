# What `scale=quick` changes in the spalla section of config.yaml.
steps: 100
fig02:
  random_starts: 5
  line: {side: 300}
  sheet: {side: 24}
  volume: {side: 11}
animation:
  frames: 12
fig03:
  points: 150
fig04:
  neurons: 300
  by_sparsity: {sparsities: [0.05, 0.2, 0.4], asymmetries: [1]}
  continuous: {time_step: 0.05, steps: 100}
fig05:
  line: {side: 300}
fig06:
  line: {side: 300}
  asymmetries: {points: 6}
  widths: {points: 5}
  wide: {asymmetries: {points: 3}, widths: {points: 3}}
fig07:
  line: {side: 400}
  sheet: {side: 24}
  random_starts: 2
  journal: {line: {side: 400}}
fig08:
  fine_asymmetries: {points: 3}
  asymmetries: {points: 3}
fig09:
  lengths: {points: 3}
  asymmetries: {points: 3}
fig10:
  line: {side: 300}
  networks: 4
  asymmetries: [0, 0.4, 1, 1.4, 2]
  loads: [1, 2, 3, 4, 6, 8, 10, 12]
fig11:
  line:
    side: 300
    networks: 3
    asymmetries: [0, 0.4, 1, 1.4, 2]
    loads: [1, 2, 4, 6, 8, 10, 12]
    lengths: [5, 10, 20, 50]
    sparsities: [0.4, 0.2, 0.1, 0.04]
  sheet:
    side: 20
    networks: 3
    steps: 100
    asymmetries: [0, 0.8, 1.6, 2.8, 4]
    loads: [1, 2, 4, 6, 8, 10]
    lengths: [5, 7, 10, 13]
    sparsities: [0.12, 0.06, 0.03, 0.018]
  control_every: 2
  tuned: {networks: 2, loads: [1, 2, 4, 6, 8, 10, 12, 14], lengths: [5, 20, 50], bump_widths: [2, 4]}
  growth:
    networks: 2
    line: {sides: [150, 300]}
    sheet: {sides: [14, 20], sparsity: 0.06, length: 7, steps: 50}
shooting:
  step: 0.05
