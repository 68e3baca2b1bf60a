"""Hopfield, "Neural networks and physical systems with emergent collective computational abilities".

PNAS 79, 2554 (1982), doi:10.1073/pnas.79.8.2554.
"""
