"""The `attractor-atlas` command: the packaged workflow, run in the current directory."""

import os
import shutil
import signal
import sys
from contextlib import suppress
from itertools import takewhile
from pathlib import Path

from attractor_atlas import SNAKEFILE, __version__
from attractor_atlas.pipeline.errors import AtlasError, in_words
from attractor_atlas.pipeline.settings.command_line import for_snakemake
from attractor_atlas.pipeline.settings.layers import SettingsFiles, listed_in
from attractor_atlas.pipeline.settings.paper_folders import find_paper, our_papers
from attractor_atlas.pipeline.settings.yaml_files import parse_yaml
from attractor_atlas.reporting.captions import title_of

_HELP = """\
attractor-atlas: regenerate the figures of five attractor-network papers in the current directory.

  attractor-atlas figures/all             every figure, the claims table and figures/index.html
  attractor-atlas figures/cohen/all       one paper
  attractor-atlas figures/cohen/fig03     one figure
  attractor-atlas export FIGURE           draw it once built: --panel B --style talk --width 5.5 -o b.svg
  attractor-atlas settings FIGURE         show every value behind it, with its meaning and origin
  attractor-atlas claims [PAPER]          show each statement and its outcome, once built
  attractor-atlas sensitivity ID          show what a statement, or a paper, owes to values that it omits
  attractor-atlas vary NAME FIGURE... KEY=A,B,...
                                          build a figure for each value, and compare them on a page:
                                          vary wider cohen/figS05 cohen.figS05.neurons=200,400 seed=0,1
  attractor-atlas check                   build, then compare with the pinned numbers
  attractor-atlas benchmark               time the fast methods against plain ones
  attractor-atlas clear_kept              delete the earlier results that are kept for going back
  attractor-atlas list                    show each figure's target and subject
  attractor-atlas new NAME                write a small paper of your own into NAME/, to build and edit
  attractor-atlas init                    write a config.yaml to edit; it is then used
  attractor-atlas slurm TARGET            the same on a Slurm cluster (needs the `slurm` extra)

Settings:
  --config scale=quick                    small sizes, for a first look
  --config seed=7 cohen.neurons=128       other random draws, other parameters
  --configfile mine.yaml                  the same from a file

Every other argument goes to Snakemake, such as -n, --cores 4 or --report; see `snakemake --help`."""


def workflow_root() -> Path:
    """The folder of the Snakefile: inside an installed package, or at the top of a checkout."""
    return Path(SNAKEFILE).parent


def main() -> None:
    """Runs a command of our own, or becomes Snakemake, whose exit code is then ours."""
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # for `| head`
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]
    try:
        _dispatch(workflow_root(), sys.argv[1:] or ["--help"])
    except AtlasError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(in_words(error))


def _dispatch(root: Path, arguments: list[str]) -> None:
    command, *rest = arguments
    if command == "help" or {"-h", "--help"} & set(arguments):
        print(_HELP)
    elif command in ("list", "init") and rest:
        raise AtlasError(f"`attractor-atlas {command}` takes no arguments.")
    elif command == "--version":
        print(f"attractor-atlas {__version__}")
    elif command == "list":
        _list_figures(root)
    elif command == "new":
        from attractor_atlas.new_paper import write_paper

        if len(rest) != 1:
            raise AtlasError("Usage: attractor-atlas new NAME")
        write_paper(rest[0], root)
    elif command == "init":
        _write_config(root)
    elif command == "claims":
        from attractor_atlas.reporting.terminal import print_claims

        print_claims(rest)
    elif command == "sensitivity":
        from attractor_atlas.reporting.terminal import print_sensitivity

        print_sensitivity(root, rest)
    elif command in ("export", "settings"):
        from attractor_atlas.reporting.figure_commands import export, print_settings

        (export if command == "export" else print_settings)(rest)
    elif command == "slurm":
        _become_snakemake(root, [*_translated(rest), "--profile", str(root / "workflow/profiles/slurm")])
    else:
        _become_snakemake(root, _translated(arguments))


def _list_figures(root: Path) -> None:
    folders = our_papers(root)
    with suppress(AtlasError):  # a build says what is wrong with the settings
        for key in listed_in(SettingsFiles(".", {}).of_folder(Path())[1]):
            folders[key] = folders.get(key) or find_paper(key, [Path()])
    for key, folder in folders.items():
        for caption in sorted(folder.path.glob("captions/*.rst")):
            print(f"{f'figures/{key}/{caption.stem}':<26} {title_of(caption.read_text('utf-8', 'replace'))}")


def _translated(arguments: list[str]) -> list[str]:
    if arguments[:1] != ["vary"]:
        return for_snakemake(arguments)
    own = list(takewhile(lambda word: not word.startswith("-"), arguments[1:]))
    name, figures = "".join(own[:1]), [word for word in own[1:] if "=" not in word]
    pairs = [word.split("=", 1) for word in own[1:] if "=" in word]
    if not (figures and pairs):
        raise AtlasError("Usage: attractor-atlas vary NAME FIGURE... KEY=A,B,... [Snakemake's flags]")
    vary = {key: parse_yaml(f"[{values}]", key) for key, values in pairs}
    if len(vary) < len(pairs):
        raise AtlasError("A key is varied twice; list all its values once, like seed=0,1,2.")
    experiment = {"experiments": {name: {"figures": figures, "vary": vary}}}
    return for_snakemake([f"experiments/{name}", *arguments[1 + len(own) :]], experiment)


def _become_snakemake(root: Path, arguments: list[str]) -> None:
    if sys.platform == "win32":
        raise AtlasError("On Windows the workflow needs WSL. `import attractor_atlas` does not.")
    # Snakemake and matplotlib write below the home folder, which on a cluster or in a container may not be.
    for variable, usual in {"XDG_CACHE_HOME": "~/.cache", "XDG_CONFIG_HOME": "~/.config"}.items():
        folder = Path(os.environ.get(variable) or os.path.expanduser(usual))  # noqa: PTH111, which can raise
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
        if not (folder.is_dir() and os.access(folder, os.W_OK)):
            os.environ[variable] = str(Path(".snakemake", "home", usual[3:]).resolve())
    snakemake = [sys.executable, "-P", "-m", "snakemake", "--snakefile", str(root / "Snakefile")]
    os.execv(sys.executable, [*snakemake, *_lowest_profile(root, arguments), *arguments])


def _lowest_profile(root: Path, arguments: list[str]) -> list[str]:
    """A workflow profile in this folder would replace ours, so ours goes beneath it and all others."""
    has_own = any(Path(name).exists() for name in ("default", "profiles/default")) and Path.cwd() != root
    if not has_own or "none" in arguments:
        return []
    is_given = any(word.partition("=")[0] == "--profile" for word in arguments)
    users = [] if is_given else [os.environ.get("SNAKEMAKE_PROFILE")]  # which any --profile hides
    return [f"--profile={profile}" for profile in [root / "profiles/default", *users] if profile]


def _write_config(root: Path) -> None:
    if Path("atlas.yaml").exists():
        raise AtlasError(f"atlas.yaml holds this folder's settings. {root / 'config.yaml'} lists every key.")
    try:
        with Path("config.yaml").open("xb") as copy, (root / "config.yaml").open("rb") as original:
            shutil.copyfileobj(original, copy)
    except FileExistsError:
        raise AtlasError(
            "config.yaml is already here, and is left as it is. Move it away to start afresh."
        ) from None
    except OSError as error:
        raise AtlasError(f"Cannot write config.yaml: {error.strerror}.") from None
    print("Wrote config.yaml. Edit it, then run `attractor-atlas figures/all`.")
