"""Five attractor-network papers, regenerated from their equations."""

from pathlib import Path as _Path

import lazy_loader

__version__ = "1.1.0"
__getattr__, __dir__, __all__ = lazy_loader.attach(
    __name__,
    submodules=["can", "cohen", "darshan", "natale", "recall", "spalla"],
    submod_attrs={"reporting.figures": ["figure"]},
)

_PACKAGE = _Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_workflow" if (_PACKAGE / "_workflow").is_dir() else _PACKAGE.parents[1]
SNAKEFILE = str(_ROOT / "Snakefile")
"""For `module` or `include:` in your own workflow. It is inside an installed package, or atop a checkout."""
