"""`attractor-atlas new NAME`: a small replication in the user's folder, listed in their settings."""

import os
import re
import shutil
from pathlib import Path

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.layers import OWN_FILE, SettingsFiles, listed_in, read_layer
from attractor_atlas.pipeline.settings.paper_folders import location_of, our_papers, require_valid_name

_EXAMPLE = "hopfield"
_FLOW_LIST = re.compile(rb"^(papers: *\[[^]#]*?),?\s*\]", re.MULTILINE)
_BLOCK_LIST = re.compile(rb"^papers:.*\n(?:([ ]*)-.*?(\r?\n|\Z))+", re.MULTILINE)


def write_paper(name: str, root: Path) -> None:
    """Copies the example of the workflow at `root`. If anything is refused, nothing is written."""
    require_valid_name(name)
    if name in our_papers(root):
        raise AtlasError(
            f"`{name}` is one of the papers that come with attractor-atlas; choose another name."
        )
    if os.path.lexists(name):
        raise AtlasError(
            f"{name} is already here, and is left as it is; choose another name, or move it away."
        )
    if other := location_of(name, beside=Path.cwd()):
        raise AtlasError(f"`{name}` is the name of the package at {other}; choose another.")
    settings = _settings_file(root)
    listed = listed_in(read_layer(settings)) if settings.exists() else []

    example = root / "workflow/example" / _EXAMPLE
    Path(name).mkdir()
    try:
        for source in example.rglob("*.*"):
            if "__pycache__" not in source.parts:
                (copy := name / source.relative_to(example)).parent.mkdir(exist_ok=True)
                copy.write_text(source.read_text("utf-8").replace(_EXAMPLE, name), "utf-8")
        if name not in listed:
            _list(name, settings, listed)
    except BaseException:
        shutil.rmtree(name)
        raise
    print(f"Wrote {name}/, and listed it under `papers` in {settings}. Its rules.smk is the place to start.")
    print(f"Build it with `attractor-atlas figures/{name}/all`.")
    print(f"To check it on GitHub, copy {root / 'workflow/example/check.yaml'} to .github/workflows/.")


def _settings_file(root: Path) -> Path:
    """The file that a build here reads, unless that is another program's config.yaml."""
    if Path(OWN_FILE).exists():
        return Path(OWN_FILE)
    try:
        path, layer = SettingsFiles(".", {}).of_folder(Path())
        known = {*read_layer(root / "config.yaml"), *listed_in(layer)}
    except AtlasError as error:
        raise AtlasError(f"{error}\nMend it, or put an {OWN_FILE} beside it, which may be empty.") from None
    return path if layer and layer.keys() <= known else Path(OWN_FILE)


def _list(name: str, path: Path, listed: list[str]) -> None:
    """Adds to the text, so that the user's comments and layout stay."""
    text, word = path.read_bytes() if path.exists() else b"", name.encode()
    before, end = read_layer(path) if text else {}, b"\r\n" if b"\r\n" in text else b"\n"
    mark = b"\xef\xbb\xbf" * text.startswith(b"\xef\xbb\xbf")
    text = text.removeprefix(mark)
    text += end * (bool(text) and not text.endswith(b"\n"))
    if found := _FLOW_LIST.search(text):
        text = text[: found.end(1)] + b", " * bool(listed) + word + b"]" + text[found.end() :]
    elif found := _BLOCK_LIST.search(text):
        text = text[: found.end()] + found[1] + b"- " + word + end + text[found.end() :]
    else:
        text += b"papers: [" + word + b"] # those that `figures/all` and `check` cover" + end
    with replacing(path.resolve()) as partial:
        partial.write_bytes(mark + text)
        if path.exists():
            shutil.copymode(path, partial)
        try:
            is_right = read_layer(partial) == before | {"papers": [*listed, name]}
        except AtlasError:
            is_right = False
        if not is_right:
            raise AtlasError(
                f"Cannot add to {path} as it is written; list {name} under `papers` there, and try again."
            )
