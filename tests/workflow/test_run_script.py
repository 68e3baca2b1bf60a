"""`./run` installs once, whatever path it is called by and however many call it."""

import sys

# Stands in for Python where it would make an environment, and notes each time that it does.
PYTHON = f"""#!/usr/bin/env bash
if [ "$2" != venv ]; then exec {sys.executable} "$@"; fi
echo made >>installs
rm -rf "$4"; sleep 0.5; mkdir -p "$4/bin"
printf '#!/bin/sh\\n' >"$4/bin/python"; chmod +x "$4/bin/python"
"""


def test_two_at_once_and_a_linked_folder_install_once(fresh, tmp_path):
    (tmp_path / "python").write_text(PYTHON)
    (tmp_path / "python").chmod(0o755)
    (tmp_path / "link").symlink_to(fresh.path)
    fresh.environment["PYTHON"] = str(tmp_path / "python")
    both = [fresh.start(["./run", "true"]) for _ in range(2)]
    assert [process.wait() for process in both] == [0, 0]
    assert fresh.run([tmp_path / "link/run", "true"]).returncode == 0
    assert (fresh.path / "installs").read_text() == "made\n"

    fresh.edit("envs/requirements.txt", "numpy==", "numpy==0.")
    fresh.run(["./run", "true"])
    assert (fresh.path / "installs").read_text() == "made\nmade\n"
