from .damage import Damage
from .decoder import Decoder
from .models import MODELS, build
from .task import CHANCE, MemoryModel, Recall, Task, recall_errors

__all__ = [
    "CHANCE",
    "MODELS",
    "Damage",
    "Decoder",
    "MemoryModel",
    "Recall",
    "Task",
    "build",
    "recall_errors",
]
