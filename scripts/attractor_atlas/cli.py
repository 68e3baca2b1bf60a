"""The `attractor-atlas` command: the packaged workflow, run in the current directory."""

import argparse
import os
import shutil
import sys
from importlib.metadata import version
from pathlib import Path

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.yaml_files import read_yaml
from attractor_atlas.reporting.captions import title_of

_HELP = """\
attractor-atlas: regenerate the figures of five attractor-network papers in the current directory.

  attractor-atlas figures/all             every figure, the claims table and figures/index.html
  attractor-atlas figures/cohen/all       one paper
  attractor-atlas figures/cohen/fig03     one figure
  attractor-atlas check                   build, then compare with the pinned numbers
  attractor-atlas benchmark               time the fast methods against plain ones
  attractor-atlas list                    show each figure's target and subject
  attractor-atlas init                    write a config.yaml to edit; it is then used
  attractor-atlas slurm TARGET            the same on a Slurm cluster (needs the `slurm` extra)

After the target:
  --config scale=quick                    small sizes, for a first look
  --config seed=7                         other random draws
  --configfile mine.yaml                  other parameters

Every other argument goes to Snakemake, such as -n, --cores 4 or --report; see `snakemake --help`."""


def workflow_root() -> Path:
    """The folder of the Snakefile: inside an installed package, or at the top of a checkout."""
    package = Path(__file__).resolve().parent
    return package / "_workflow" if (package / "_workflow").is_dir() else package.parents[1]


def main() -> None:
    """Runs a command of our own, or becomes Snakemake, whose exit code is then ours."""
    root, arguments = workflow_root(), sys.argv[1:]
    command = arguments[0] if arguments else "--help"
    if command in ("list", "init") and len(arguments) > 1 and not {"-h", "--help"} & set(arguments):
        sys.exit(f"`attractor-atlas {command}` takes no arguments.")
    if {command, *arguments} & {"-h", "--help", "help"}:
        print(_HELP)
    elif command == "--version":
        print(f"attractor-atlas {version('attractor-atlas')}")
    elif command == "list":
        for caption in sorted(root.glob("workflow/report/*/*.rst")):
            target = f"figures/{caption.parent.name}/{caption.stem}"
            print(f"{target:<27}{title_of(caption.read_text('utf-8'))}")
    elif command == "init":
        _write_config(root)
    else:
        _require_readable_configs(arguments)
        if command == "slurm":
            arguments = ["--profile", str(root / "workflow/profiles/slurm"), *arguments[1:]]
        snakemake = [sys.executable, "-P", "-m", "snakemake", "--snakefile", str(root / "Snakefile")]
        os.execv(sys.executable, [*snakemake, *arguments])


def _require_readable_configs(arguments: list[str]) -> None:
    """Snakemake opens a --configfile before the workflow can, and answers a bad one with a traceback."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--configfile", "--configfiles", nargs="*", action="extend", type=Path, default=[])
    for path in parser.parse_known_args(arguments)[0].configfile:
        try:
            read_yaml(path)
            path.read_text("utf-8")
        except UnicodeDecodeError:
            sys.exit(f"{path} is UTF-16, which --configfile cannot read. Save it as UTF-8.")
        except AtlasError as error:
            sys.exit(str(error))


def _write_config(root: Path) -> None:
    try:
        with Path("config.yaml").open("xb") as copy, (root / "config.yaml").open("rb") as original:
            shutil.copyfileobj(original, copy)
    except FileExistsError:
        sys.exit("config.yaml is already here, and is left as it is. Move it away to start afresh.")
    except OSError as error:
        sys.exit(f"Cannot write config.yaml: {error.strerror}.")
    print("Wrote config.yaml. Edit it, then run `attractor-atlas figures/all`.")
