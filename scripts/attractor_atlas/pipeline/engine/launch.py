"""The call that the Snakefile makes. What a user can mend stops it here, before any job."""

import gc
import os
import sys
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.declarations.atlas import Atlas
from attractor_atlas.pipeline.engine import lifeline, warm_start
from attractor_atlas.pipeline.engine.build import Build
from attractor_atlas.pipeline.engine.fingerprint import INDEX_FILE, CodeIndex
from attractor_atlas.pipeline.engine.libraries import installed_versions, pinned_versions
from attractor_atlas.pipeline.engine.planner import Planner
from attractor_atlas.pipeline.engine.snakemake_internals import Invocation
from attractor_atlas.pipeline.errors import AtlasError, plain_errors, wrapped
from attractor_atlas.pipeline.settings.command_line import require_single_config_flags
from attractor_atlas.pipeline.settings.config import Config, Sources
from attractor_atlas.pipeline.settings.layers import SettingsFiles


@plain_errors()
def open_build(workflow: Any, config: dict[str, Any]) -> Build:
    """A build with validated settings and no paper yet."""
    # Snakemake's modules and the plan are here to stay; rescanning them slows every start.
    gc.freeze()
    gc.set_threshold(100_000)
    invocation = Invocation(workflow)
    if invocation.has_prefix:
        raise AtlasError(
            "The attractor-atlas module does not take `prefix:`. It writes to results/ and figures/ of the"
            " working directory, which `workdir:` or --directory moves."
        )
    if invocation.is_main_process:
        files = SettingsFiles(str(invocation.launch_directory), {})
        settings = _settings(invocation, config, files)
        lifeline.hold(Path(".snakemake").resolve(), files._asdict())
        os.environ.pop(warm_start.VARIABLE, None)  # of a build whose rule started this one
        if keys := ", ".join(settings.departures):
            print(wrapped(f"These settings are not the default ones: {keys}."), file=sys.stderr)
    else:
        notes = lifeline.notes_of_build()
        settings = _settings(invocation, config, SettingsFiles(**notes) if notes else SettingsFiles(".", {}))
    libraries = pinned_versions(invocation.root) if invocation.uses_conda else installed_versions()
    own = {key: str(folder.path) for key, folder in settings.sources.folders.items() if not folder.is_ours}
    code = CodeIndex(INDEX_FILE, own, finds_more=True)
    return Build(Atlas(invocation.root, Planner(settings, code, libraries)), invocation)


def _settings(invocation: Invocation, config: dict[str, Any], files: SettingsFiles) -> Config:
    root, folders = invocation.root, [Path(files.launch_directory).resolve(), Path.cwd().resolve()]
    if invocation.is_module:
        return Sources(root, [], [], dict(config), files).resolve()
    if invocation.is_included:
        return Sources(root, folders, [], dict(config), files, is_shared=True).resolve()
    if invocation.is_main_process and "snakemake" in Path(sys.argv[0]).parts[-2:]:  # and not its API
        require_single_config_flags(sys.argv[1:])
    return Sources(root, folders, *invocation.given_config(), files).resolve()
