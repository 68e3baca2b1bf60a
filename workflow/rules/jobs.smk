# Turns the steps that the papers declared into rules, and names the targets.

from attractor_atlas.pipeline.engine.launch import finish_atlas, on_demand, step_command, stop_rate_limiting

finish_atlas(atlas, workflow)


onstart:
    stop_rate_limiting(workflow)


for step in atlas.steps:

    rule:
        name:
            step.rule
        input:
            recipe=step.recipe_file,
            data=on_demand(step.input_files),
        output:
            [report(path, **step.report) if path == step.reported else path for path in step.output_files],
        log:
            step.log_file,
        benchmark:
            step.timing_file
        priority: step.priority
        localrule: step.is_local
        conda:
            "../../envs/conda.yaml"
        threads: workflow.cores if step.runs_alone else 1
        resources:
            mem_mb=step.megabytes,
            runtime=step.minutes,
        params:
            run=step_command,
        shell:
            "{params.run} {input.recipe:q} 2>&1 | tee {log:q}"


# These have no output, so they run whenever they are asked for.
for step in atlas.commands:

    rule:
        name:
            step.rule
        input:
            recipe=step.recipe_file,
            data=on_demand(step.input_files),
        log:
            step.log_file,
        localrule: True
        conda:
            "../../envs/conda.yaml"
        threads: 1
        resources:
            mem_mb=step.megabytes,
            runtime=step.minutes,
        params:
            run=step_command,
        shell:
            "{params.run} {input.recipe:q} 2>&1 | tee {log:q}"


# Targets are rule names: a marker file would hide a deleted figure.
for target, files in atlas.targets.items():

    rule:
        name:
            target
        input:
            on_demand(files),
