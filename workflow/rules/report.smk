# What sums the papers up. Each job runs a module of scripts/attractor_atlas/reporting/.

from attractor_atlas.reporting.ending import follow
from attractor_atlas.reporting.steps import ReportSteps

reports = ReportSteps(build)


# join_claims and join_cohen_claims gather the figures' claims, join_variants their variants, and
# join_benchmark the papers' timings.
for step in reports.joins:

    rule:
        name:
            step.rule
        input:
            unpack(build.tables(step)),
            recipe=build.recipe(step),
        output:
            **build.outputs(step),  # results/<scale>/claims.parquet
        log:
            step.log_file,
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


# The site: cohen_page, gallery (the front page), and a page for each experiment.
for step in reports.pages:

    rule:
        name:
            step.rule
        input:
            unpack(build.tables(step)),  # the claims, and the figures and tables that the page shows
            recipe=build.recipe(step),
            sources=ancient(build.sources(step)),  # templates, captions and prose; the recipe has their stamps
        output:
            **build.outputs(step),  # figures/<paper>/index.html
        log:
            step.log_file,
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


# check, pin and record_seed, also for one paper as in check/cohen; record/cohen and record/cohen/fig03;
# manual, check_manual and clear_kept.
# They have no output, and so run whenever they are asked for.
for step in reports.commands:

    rule:
        name:
            step.rule
        input:
            unpack(build.tables(step)),
            recipe=build.recipe(step),
        log:
            step.log_file,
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


# figures/cohen/fig03, experiments/NAME and their kin are rule names: a marker file would hide a deleted figure.
for target in [name for name in atlas.targets if name != "figures/all"]:

    rule:
        name:
            target
        input:
            build.target(target),


follow(build, reports)
