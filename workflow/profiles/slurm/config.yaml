# snakemake figures/all --profile workflow/profiles/slurm
# The rules give memory and runtime. Steps of a few seconds are local rules, and run where you start Snakemake.
executor: slurm
jobs: 100
local-cores: 2
latency-wait: 60
