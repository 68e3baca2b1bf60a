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

    lesions = paper.simulate(
        "fig04_lesions",
        over={"network": "fig04.networks"},
        tables=["lesioned_trials", "choice_trials"],
        seconds=6,
        gigabytes=memory(settings.fig04.trials * 5),
    )
    portraits = paper.simulate(
        "fig05_portraits",
        tables=["attractors", "flows", "predictions"],
        seconds=35,
        gigabytes=memory(2000 + settings.fig05.trials * 5),
    )
    steps = examples, damage, lesions, portraits
    own = paper.simulate(
        "own_models",
        over={"model": "own_models"},
        imports=[model.builder.partition(":")[0] for model in vars(settings.own_models).values()],
        tables=[f"own_{table}" for step in steps for table in step.outputs if table != "choice_trials"],
        seconds=60,
        gigabytes=2,
    )

    paper.figure("fig01_task", uses=[examples, own], tables=["activity", "decoded"])
    paper.figure("fig02_errors", uses=[damage, own], tables=["curves", "setup"])
    paper.figure("fig03_sizes", uses=[damage, sizes, own], tables=["curves", "tolerance", "setup"])
    paper.figure("fig04_lesions", uses=[lesions, own], tables=["delays", "clocks", "choices"])
    paper.figure("fig05_portraits", uses=[portraits, own], tables=["attractors", "flows", "predictions"])

    paper.measure("benchmark", seconds=30)
    paper.measure("scaling", seconds=15)
