import os

from hypothesis import settings

for pool in ("OMP", "OPENBLAS", "RAYON"):
    os.environ.setdefault(f"{pool}_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")
