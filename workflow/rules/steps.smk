# The rules behind each paper's declarations: simulate -> analyse -> plot. An experiment has a copy of those
# that it needs, and a sweep's paths hold the wildcard {part}.
#
# A job's `recipe` names the module to run, and holds the settings that it reads and a fingerprint of its
# code. It is newer than the job's outputs just when one of those has changed, and the message says which.


# cohen_simulate_fig02_survey runs cohen/simulations/fig02_survey.py.
for step in build.steps("simulate"):

    rule:
        name:
            step.rule
        input:
            unpack(build.tables(step)),  # of earlier simulations, if any
            recipe=build.recipe(step),
        output:
            **build.outputs(step),  # results/<scale>/<paper>/simulations/<module>/<table>.parquet
        log:
            step.log_file,
        priority: build.priority(step)
        conda:
            "../../envs/conda.yaml"
        resources:
            **build.resources(step),
        params:
            **build.params(step),
        message:
            "{rule}: {params.why}"
        shell:
            "{params.job:q} {input.recipe:q} {params.flags:q} 2> {log:q}"


# cohen_analyse_fig02 runs cohen/analyse/fig02_*.py, and judges the claims that it returns.
for step in build.steps("analyse"):

    rule:
        name:
            step.rule
        input:
            unpack(build.tables(step)),  # the simulations' tables
            recipe=build.recipe(step),
        output:
            **build.outputs(step),  # results/<scale>/<paper>/<figure>/<table>.parquet, and claims.parquet
        log:
            step.log_file,
        priority: build.priority(step)
        conda:
            "../../envs/conda.yaml"
        resources:
            **build.resources(step),
        params:
            **build.params(step),
        message:
            "{rule}: {params.why}"
        shell:
            "{params.job:q} {input.recipe:q} {params.flags:q} 2> {log:q}"


# cohen_plot_fig02 runs cohen/plot/fig02_*.py.
for step in build.steps("plot"):

    rule:
        name:
            step.rule
        input:
            unpack(build.tables(step)),  # the analysis's tables
            recipe=build.recipe(step),
        output:
            **{
                suffix: report(path, **step.report) if path == step.reported else path
                for suffix, path in build.outputs(step).items()  # figures/<paper>/<figure>.png and .pdf
            },
        log:
            step.log_file,
        priority: build.priority(step)
        conda:
            "../../envs/conda.yaml"
        resources:
            **build.resources(step),
        params:
            **build.params(step),
        message:
            "{rule}: {params.why}"
        shell:
            "{params.job:q} {input.recipe:q} {params.flags:q} 2> {log:q}"


# cohen_benchmark runs cohen/measure/benchmark.py, with no other job beside it.
for step in build.steps("measure"):

    rule:
        name:
            step.rule
        input:
            recipe=build.recipe(step),
        output:
            **build.outputs(step),  # results/benchmark/<paper>.parquet
        log:
            step.log_file,
        conda:
            "../../envs/conda.yaml"
        threads: build.cores
        resources:
            **build.resources(step),
        params:
            **build.params(step),
        message:
            "{rule}: {params.why}"
        shell:
            "{params.job:q} {input.recipe:q} {params.flags:q} 2> {log:q}"
