# Snakemake reads this by itself. With no --cores, here or in your own profile, a build takes all that it may.
__use_yte__: true
keep-going: true # one failed figure or run does not stop the others
max-checksum-file-size: 0 # receipts have the checksums
rerun-incomplete: true
scheduler: greedy # the default solves an integer program before every job
scheduler-subsample: 250 # or each job of a large experiment is weighed against all the others
# The console. A checkout that pip has not installed does without it.
?if __import__("importlib.util").util.find_spec("snakemake_logger_plugin_atlas"):
  logger: atlas
