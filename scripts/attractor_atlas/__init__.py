"""Five attractor-network papers, regenerated from their equations."""

import lazy_loader

__version__ = "1.1.0"
__getattr__, __dir__, __all__ = lazy_loader.attach(
    __name__, submodules=["can", "cohen", "darshan", "natale", "recall", "spalla"]
)
