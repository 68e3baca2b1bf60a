"""How the paper's words are read, and how far our numbers may move, the same way in every claim."""

from attractor_atlas.pipeline.claims import Tolerance

SWITCHING = Tolerance(relative=1e-3, absolute=1e-5)
"""For runs through binary gates: on another CPU a gate that lies on its wall may flip a step later."""
