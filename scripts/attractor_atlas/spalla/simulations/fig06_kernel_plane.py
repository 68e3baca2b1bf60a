"""The bump's motion and shape for kernels near γ = ξ = 1."""

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.spans import geometric_grid, linear_grid
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.planes import kernel_plane


@explained(NoBumpError, "spalla.fig06")
def run(settings: Settings) -> Tables:
    grids = linear_grid(settings.fig06.asymmetries), geometric_grid(settings.fig06.widths)
    return {"plane": kernel_plane(settings.fig06.line, *grids, settings.steps, settings.transient)}
