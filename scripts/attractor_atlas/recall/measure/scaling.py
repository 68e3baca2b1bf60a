"""How the task grows with the trials, and with the neurons of a dense and of a sparse network."""

from collections.abc import Callable

from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Kernel, scaling_table
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.models import build
from attractor_atlas.recall.settings import Settings
from attractor_atlas.recall.task import Task


def run(settings: Settings, streams: Streams) -> Tables:
    dense, local, trials = settings.models.cohen.neurons, settings.models.natale.neurons, settings.trials
    damages, delays = [Damage(noise=settings.weak_noise)], [settings.delay]

    def work(name: str, neurons: int, count: int) -> Callable[[], object]:
        task = Task(build(name, streams.own(name), neurons), streams.own("task"), count)
        return lambda: task.run(damages, delays)

    kernels = [
        Kernel("task, stored patterns", "trials", trials, lambda size: work("cohen", dense, size), 10),
        Kernel("task, stored patterns", "neurons", dense, lambda size: work("cohen", size, trials), 100),
        Kernel("task, local network", "neurons", local, lambda size: work("natale", size, trials), 10),
    ]
    return scaling_table("recall", kernels)
