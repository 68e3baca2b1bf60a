# Every parameter of every figure, at its published value. docs/configuration.md says how to change one.
# `printed` marks a value from the paper; `chosen` marks one that the paper omits.

scale: paper # or quick: the same panels at small sizes
seed: 0
memory_limit_gb: null # a job that needs more is refused; null means this machine's memory

cohen:
  figS05:
    neurons: 500 # N, printed
    x_deviation: 1 # σ_x, printed
    y_deviation: 2 # σ_y, printed
    loads: [0.25, 0.5, 0.75] # α, chosen
    correlations: [0, 0.5, 0.9] # τ, chosen
