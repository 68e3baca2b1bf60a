"""The bump's motion and shape over four decades of γ and of ξ, the span of the journal's figure."""

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.spans import geometric_grid
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.planes import kernel_plane


@explained(NoBumpError, "spalla.fig06")
def run(settings: Settings) -> Tables:
    grids = geometric_grid(settings.fig06.wide.asymmetries), geometric_grid(settings.fig06.wide.widths)
    return {"wide_plane": kernel_plane(settings.fig06.line, *grids, settings.steps, settings.transient)}
