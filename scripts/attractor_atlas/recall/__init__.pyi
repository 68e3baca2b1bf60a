from .characterisation import characterise
from .comparing import compare
from .damage import Damage
from .decoder import Decoder
from .models import MODELS, build
from .report import Report
from .task import CHANCE, MemoryModel, Recall, Task, recall_errors

__all__ = [
    "CHANCE",
    "MODELS",
    "Damage",
    "Decoder",
    "MemoryModel",
    "Recall",
    "Report",
    "Task",
    "build",
    "characterise",
    "compare",
    "recall_errors",
]
