# Snakemake reads this by itself, so that `snakemake figures/all` needs no flags.
cores: all # unless your own profile or --cores says otherwise
rerun-incomplete: true
rerun-triggers: [mtime] # of a job's recipe, which stands for its code, settings and inputs
scheduler: greedy # the default solves an integer program before every job
scheduler-subsample: 250 # or each job of a large experiment is weighed against all the others
