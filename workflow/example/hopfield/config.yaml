# The paper's settings. Try another with `--config hopfield.neurons=200`.
neurons: 100 # N, printed
memories: [2, 5, 8, 10, 12, 15, 20] # n; the paper has 5, 10 and 15
networks: 40 # that the shares are pooled over
