"""The open-loop gain G(s) of Eq 20, as the series Σ m_k (1+s)^-(k+1) with m_k = W_outᵀ D (gJD)^k W_fb.

D is diag φ′(x). A few dozen products with J give the moments, and these give the eigenvalues outside the
bulk, the effective timescale and the drift, with no N x N decomposition.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan._kernels.products import single_product
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.open_loop import NotSettledError
from attractor_atlas.darshan.transfer import slope
from attractor_atlas.numerics.arrays import Array, checked_array, require_count, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model

AMPLITUDE, MANIFOLD = 0, 1  # the coordinates of z that point across and along a curve at γ = 0
_LEAST_SCALE = 0.05  # of the companion matrix, for a bulk that shrinks to a point
_NEWTON_STEPS = 12
_LEAST_TERMS = 12  # where the series falls fast, eigenvalues are tiny and further digits are cheap


@dataclass(frozen=True, eq=False)
class Gain:
    """G(s) at one state: the moments m_k along the first axis, and the radius of the bulk (Eq 14)."""

    moments: Array
    bulk_radius: float

    def __call__(self, frequency: complex) -> Array:
        """G(s). The series converges outside the bulk."""
        return np.tensordot((1.0 + frequency) ** -self._orders, self.moments, 1)

    def derivative(self, frequency: complex) -> Array:
        """dG/ds."""
        return np.tensordot(-self._orders * (1.0 + frequency) ** -(self._orders + 1), self.moments, 1)

    def along(self, coordinate: int) -> "Gain":
        """The gain of the loop through one coordinate of z: AMPLITUDE or MANIFOLD."""
        if coordinate not in range(self.moments.shape[1]):
            raise ValueError(f"coordinate must be AMPLITUDE (0) or MANIFOLD (1), not {coordinate!r}")
        return Gain(self.moments[:, coordinate, coordinate, None, None], self.bulk_radius)

    def outliers(self) -> Array:
        """The eigenvalues of Eq 13 outside the bulk, which solve det(I - G(s)) = 0, rightmost first.

        The error of each is about (radius / |1 + λ|) to the power of the number of moments, so those
        that hug the bulk stand only for its edge.
        """
        count, width, _ = self.moments.shape
        scale = max(self.bulk_radius, _LEAST_SCALE)
        companion = np.eye(count * width, k=-width)
        companion[:width] = np.hstack(list(self.moments / scale ** self._orders[:, None, None]))
        roots = scale * np.linalg.eigvals(companion)
        return np.sort_complex(roots[np.abs(roots) > self.bulk_radius] - 1)[::-1]

    def rightmost(self) -> float:
        """The largest real part of an eigenvalue, the bulk included."""
        return float(self.outliers().real.max(initial=self.bulk_radius - 1))

    def transverse_eigenvalue(self) -> float:
        """The largest real part among all eigenvalues but the one nearest zero."""
        values = self.outliers()
        return float(values[np.argsort(np.abs(values))[1:]].real.max(initial=self.bulk_radius - 1))

    def marginal_eigenvalue(self) -> float:
        """Λ_ψ, the real part of the eigenvalue nearest zero; the edge of the bulk if it has merged there."""
        edge, root = self.bulk_radius - 1, 0.0
        for _ in range(_NEWTON_STEPS):
            closed = np.eye(self.moments.shape[1]) - self(root)
            if np.linalg.det(closed) == 0:
                return root
            step = 1 / float(np.trace(np.linalg.solve(closed, self.derivative(root))))
            root += step
            if abs(root) > -edge:
                break
            if abs(step) < 1e-12:
                return root
        values = self.outliers()
        return max(edge, float(values[np.abs(values).argmin()].real)) if len(values) else edge

    def timescale(self, tangent: ArrayLike) -> float:
        """τ_eff = -dG/ds at s = 0, along the tangent of the curve (Eq 8)."""
        direction = _checked_tangent(tangent)
        return float(-direction @ self.derivative(0) @ direction / (direction @ direction))

    def phase_velocity(self, tangent: ArrayLike, cue: ArrayLike) -> float:
        """dγ/dt under a weak input εũ, given df/dγ. Unlike Eq 4, it holds for the network as drawn.

        It projects the input on the left eigenvector of G(0) whose eigenvalue is nearest 1.
        """
        values, vectors = np.linalg.eig(self(0).T)
        left = vectors[:, np.abs(values - 1).argmin()]
        inertia = -left @ self.derivative(0) @ _checked_tangent(tangent)
        return float((left @ checked_array("cue", cue, (2,)) / inertia).real)

    @property
    def _orders(self) -> Array:
        return np.arange(1, len(self.moments) + 1)


def _checked_tangent(tangent: ArrayLike) -> Array:
    direction = checked_array("tangent", tangent, (2,))
    if not direction.any():
        raise ValueError("tangent must not be zero")
    return direction


@names_a_wrong_model
def bulk_radius(reservoir: Reservoir, states: ArrayLike) -> Array:
    """g √⟨φ′²⟩ at each state: the radius of the disc of eigenvalues about -1 (Eq 14)."""
    slopes = slope(checked_array("states", states, (None, reservoir.neurons)))
    return reservoir.heterogeneity * np.sqrt(np.mean(slopes**2, axis=1))


@names_a_wrong_model
def open_loop_gains(reservoir: Reservoir, states: ArrayLike, readout: ArrayLike, **limits: Any) -> list[Gain]:
    """G(s) at each state, for one readout. The keywords are those of `gains_by_readout`."""
    only = checked_array("readout", readout, (reservoir.neurons, 2))
    return gains_by_readout(reservoir, states, only[None], **limits)[0]


@names_a_wrong_model
def gains_by_readout(
    reservoir: Reservoir,
    states: ArrayLike,
    readouts: ArrayLike,
    *,
    tolerance: float = 1e-7,
    max_steps: int = 2000,
) -> list[list[Gain]]:
    """G(s) for each readout and each state, from one pass over J.

    A state's series ends when its terms fall below `tolerance`; NotSettledError if they never do.
    """
    neurons = reservoir.neurons
    slopes = slope(checked_array("states", states, (None, neurons)))
    stacked = np.hstack(list(checked_array("readouts", readouts, (None, neurons, 2))))
    require_number("tolerance", tolerance, above=0)
    require_count("max_steps", max_steps)
    series = _moments(reservoir, slopes, stacked, tolerance, max_steps)
    radii = bulk_radius(reservoir, states)
    return [
        [Gain(moments[:, at : at + 2], float(radius)) for moments, radius in zip(series, radii, strict=True)]
        for at in range(0, stacked.shape[1], 2)
    ]


def _moments(
    reservoir: Reservoir, slopes: Array, readouts: Array, tolerance: float, max_steps: int
) -> list[Array]:
    series: list[list[Array]] = [[] for _ in slopes]
    active, reach = np.arange(len(slopes)), np.linalg.norm(readouts, axis=0).max()
    responses = slopes[:, None] * reservoir.feedback.T  # D (gJD)^k W_fb, by state, column and neuron
    scaled_slopes = (reservoir.heterogeneity * slopes[:, None]).astype(np.float32)
    for count in range(1, max_steps + 1):
        terms = (responses.reshape(-1, reservoir.neurons) @ readouts).reshape(len(active), 2, -1)
        for state, term in zip(active, terms, strict=True):
            series[state].append(term.T)
        # A single term can vanish by chance, so the typical size of such a term decides.
        sizes = reach * np.sqrt(np.einsum("sci,sci->s", responses, responses) / reservoir.neurons)
        if not (going := (sizes > tolerance) | (count < _LEAST_TERMS)).any():
            return [np.array(terms) for terms in series]
        if sizes.max() > reach / tolerance:
            break
        if not going.all():
            active, responses, scaled_slopes = active[going], responses[going], scaled_slopes[going]
        mixed = single_product(reservoir.disorder, responses.reshape(-1, reservoir.neurons))
        responses = scaled_slopes * mixed.reshape(responses.shape)
    raise NotSettledError(
        f"at heterogeneity {reservoir.heterogeneity:g} the gain's series did not converge"
        f" within {max_steps} terms: the open loop is unstable or nearly so"
    )
