"""What config.yaml may hold. Without this file, a value need only be of the same kind as its default."""

from attractor_atlas.pipeline.schema import Count, Grid, Section, Several


class Settings(Section):
    neurons: Several
    memories: Grid[Count]
    networks: Count
