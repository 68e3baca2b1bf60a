"""Whether a trained manifold attracts (Section 5.2). Training does not guarantee that it does."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan.gain import open_loop_gains
from attractor_atlas.darshan.network import Network
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.model_kinds import names_a_wrong_model

_MARGINAL = 0.01  # a Λ_ψ below this needs over 100 τ to amplify a displacement e-fold


class Stability(NamedTuple):
    """Real parts of eigenvalues of Eq 13, in 1/τ, with a value for each state."""

    across: Array
    """The largest but the one nearest zero. It is negative where the manifold attracts."""
    along: Array
    """Λ_ψ, the one nearest zero. It vanishes on a continuum of fixed points."""

    @property
    def is_stable(self) -> bool:
        """Whether `across` is negative and `along` is below 0.01, at every state."""
        return bool(self.across.max() < 0 and self.along.max() < _MARGINAL)


@names_a_wrong_model
def manifold_stability(network: Network, states: ArrayLike, *, max_steps: int = 2000) -> Stability:
    """The linear stability at each of these fixed points, such as those that `train` returns."""
    gains = open_loop_gains(network, states, network.readout, max_steps=max_steps)
    return Stability(
        np.array([gain.transverse_eigenvalue() for gain in gains]),
        np.array([gain.marginal_eigenvalue() for gain in gains]),
    )
