"""The calls that the Snakefile makes. What a user can mend stops it here, before any job."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine import snakemake_internals as internals
from attractor_atlas.pipeline.engine.atlas import Atlas
from attractor_atlas.pipeline.engine.build import Build
from attractor_atlas.pipeline.engine.console import wrapped
from attractor_atlas.pipeline.engine.fingerprint import INDEX_FILE, CodeIndex
from attractor_atlas.pipeline.engine.libraries import installed_versions, pinned_versions
from attractor_atlas.pipeline.engine.planner import Planner
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.command_line import require_single_config_flags
from attractor_atlas.pipeline.settings.config import Sources

_LAUNCHED_IN = "ATTRACTOR_ATLAS_LAUNCHED_IN"  # a cluster's jobs start elsewhere, and inherit this


def open_atlas(workflow: Any, config: dict[str, Any]) -> Atlas:
    """An atlas with validated settings and no paper yet."""
    # Snakemake's modules and the plan are here to stay; rescanning them slows every start.
    gc.freeze()
    gc.set_threshold(100_000)
    root, here = Path(workflow.basedir).resolve(), Path.cwd().resolve()
    with _plain_errors():
        if not internals.is_cluster_job(workflow):
            os.environ[_LAUNCHED_IN] = str(internals.launch_directory().resolve())
            if "snakemake" in Path(sys.argv[0]).parts[-2:]:  # and not a program that uses its API
                require_single_config_flags(sys.argv[1:])
                internals.heed_users_profile(workflow)
        files, flags = internals.given_config(workflow) or ([], dict(config))
        settings = Sources(root, [Path(os.environ.get(_LAUNCHED_IN, here)), here], files, flags).resolve()
    libraries = pinned_versions(root) if internals.uses_conda(workflow) else installed_versions()
    return Atlas(root, Planner(settings, CodeIndex(INDEX_FILE), libraries))


def plan_build(atlas: Atlas, workflow: Any) -> Build:
    """The steps that the targets need, with their recipes stored."""
    with _plain_errors():
        build = Build(atlas, workflow)
        if not internals.is_cluster_job(workflow):
            build.prepare()
            if keys := ", ".join(atlas.config.departures):
                print(wrapped(f"These settings are not the published ones: {keys}."), file=sys.stderr)
    return build


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except AtlasError as error:
        sys.exit(wrapped(str(error)))
    except OSError as error:
        sys.exit(f"Cannot use {error.filename}: {error.strerror}.")
