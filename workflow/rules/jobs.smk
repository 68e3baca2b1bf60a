# Turns the steps that the targets need into rules, and names the targets.

from attractor_atlas.pipeline.engine.launch import plan_build

build = plan_build(atlas, workflow)


onstart:
    build.start()


onsuccess:
    build.finish(succeeded=True)


onerror:
    build.finish(succeeded=False)


# A step with no output is a command, such as `check`, and runs whenever it is asked for.
for step in build.steps:

    rule:
        name:
            step.rule
        input:
            build.inputs(step),
        output:
            [report(path, **step.report) if path == step.reported else path for path in step.outputs.values()],
        log:
            step.log_file,
        priority: build.priority(step)
        localrule: step.is_local
        conda:
            "../../envs/conda.yaml"
        threads: workflow.cores if step.runs_alone else 1
        resources:
            mem_mb=step.megabytes,
            runtime=step.minutes,
        params:
            job=build.command(step),
        shell:
            "{params.job}"


# Targets are rule names: a marker file would hide a deleted figure.
for target in build.targets:

    rule:
        name:
            target
        input:
            build.target_inputs(target),
