"""What a rule file calls: `atlas.paper`, and a paper's `simulate`, `figure` and `measure`."""
