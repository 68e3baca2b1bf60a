# Snakemake reads this by itself, so that `snakemake figures/all` needs no flags.
cores: all
rerun-incomplete: true
scheduler: greedy # the default solves an integer program before every job
