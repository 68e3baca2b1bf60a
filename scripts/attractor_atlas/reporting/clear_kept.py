"""Deletes the copies of earlier results. The results and figures in use stay."""

from attractor_atlas.pipeline.engine.kept import KEPT, trim


def run() -> None:
    print(f"Cleared {trim(0) / 1e6:.1f} MB from {KEPT}.")
