"""How far our numbers may move on another CPU."""

from attractor_atlas.pipeline.claims import Tolerance

SINGLE = Tolerance(relative=1e-4, absolute=1e-6)
"""For numbers that rest on products in single precision."""
SENSITIVE = Tolerance(relative=5e-3, absolute=1e-4)
"""For those that also rest on an ill-conditioned fit, or on where an iteration stopped."""
RESIDUAL = Tolerance(absolute=1e-4)
DRIFT = Tolerance(relative=0.02, absolute=1e-5)
"""For a tiny velocity that is summed over a long run."""
ENSEMBLE = Tolerance(relative=5e-3, absolute=3e-3)
SWEPT = Tolerance(relative=0.02, absolute=5e-3)
"""These two are for readouts that feel where the sweeps stopped."""
NEAR_CUTOFF = Tolerance(relative=0.02, absolute=1e-5)
"""For a readout that uses singular values near its cutoff."""
NOISY = Tolerance(relative=0.05, absolute=1e-4)
"""For the logarithm of a small number, and for a ratio to one."""
SHARE = Tolerance(absolute=0.01)
CORRELATION = Tolerance(absolute=0.02)
