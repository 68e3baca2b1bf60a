# `snakemake figures/all` regenerates every figure; README.md lists the other targets.

import sys
from pathlib import Path

from snakemake.utils import min_version

min_version("9.27")

# In a checkout, the code beside this file wins over any installed copy.
sys.path.insert(0, str(Path(str(workflow.current_basedir), "scripts")))

from attractor_atlas.pipeline.engine.launch import open_build

build = open_build(workflow, config)
atlas = build.atlas


rule:
    name:
        "figures/all"
    input:
        build.target("figures/all"),


# workflow/rules/<paper>.smk for ours, and <paper>/rules.smk for yours.
for folder in atlas.folders:

    include: str(folder.rules)


include: "workflow/rules/steps.smk"
include: "workflow/rules/report.smk"
