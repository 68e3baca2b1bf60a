@atlas.paper(
    "recall",
    authors="Five mechanisms compared",
    title="Holding an angle through a delay, under noise, jitter and lesions",
    cover="fig02",
)
def recall(paper):
    settings = paper.settings

    def memory(states, sizes=(), natale_sizes=()):
        """GB for the largest dense network, and for the templates and this many states of the largest of all."""
        own = {name: model.neurons for name, model in vars(settings.models).items()}
        local = max([own.pop("natale"), *natale_sizes])
        dense = max([*own.values(), *sizes])
        return 0.5 + 1e-9 * (70 * dense**2 + 40 * (1000 + states) * max(dense, local))

    levels = len(settings.fig02.noise + settings.fig02.lesion)

    examples = paper.simulate(
        "fig01_examples",
        tables=["activity", "decoded"],
        seconds=4,
        gigabytes=memory(settings.fig01.cues * 20),
    )
    damage = paper.simulate(
        "fig02_damage",
        over={"network": "networks"},
        tables=["trials"],
        seconds=13,
        gigabytes=memory(settings.trials * levels),
    )
    sizes = paper.simulate(
        "fig03_sizes",
        over={"network": "networks"},
        tables=["resized_trials"],
        seconds=4,
        gigabytes=memory(settings.trials * 3, settings.fig03.sizes, settings.fig03.natale_sizes),
    )

    paper.figure("fig01_task", uses=[examples], tables=["activity", "decoded"])
    paper.figure("fig02_errors", uses=[damage], tables=["curves", "setup"])
    paper.figure("fig03_sizes", uses=[damage, sizes], tables=["curves", "tolerance", "setup"])

    paper.measure("benchmark", seconds=30)
    paper.measure("scaling", seconds=15)
