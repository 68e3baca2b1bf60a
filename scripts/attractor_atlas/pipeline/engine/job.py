"""A job's process: `python job.py RECIPE [--restore] [--keep] [--echo LOG] 2> LOG`.

It is run by its path, so that it uses this copy of the package and leaves the user's PYTHONPATH alone.
All that it prints goes to standard error. With `--echo`, it repeats its log on standard output at the end.
"""

import importlib.util
import os
import sys
import warnings

_THREAD_POOLS = ("OMP", "OPENBLAS", "MKL", "NUMBA", "RAYON")


def main(arguments: list[str]) -> int:
    """Returns the exit code."""
    _load_package()
    from attractor_atlas.pipeline.engine import job_logs, lifeline, warm_start

    if arguments == ["--serve"]:
        _isolate()
        warm_start.serve(_run_forked)
    lifeline.end_with_build()
    console = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    try:
        code = warm_start.hand_over(arguments)
        code = _run(arguments) if code is None else code
    except KeyboardInterrupt:
        print(job_logs.INTERRUPTED, file=sys.stderr, flush=True)
        code = 130
    if "--echo" in arguments:
        console.writelines(f"{line}\n" for line in job_logs.messages(arguments[-1]))
        console.flush()
    return code


def _load_package() -> None:
    """Anew in a forked job, whose code may be younger than the server."""
    for name in [name for name in sys.modules if name.partition(".")[0] == "attractor_atlas"]:
        del sys.modules[name]
    top = os.path.realpath(f"{__file__}/../../../__init__.py")
    spec = importlib.util.spec_from_file_location("attractor_atlas", top)
    assert spec and spec.loader
    spec.loader.exec_module(sys.modules.setdefault(spec.name, importlib.util.module_from_spec(spec)))


def _isolate() -> None:
    """From what a user's shell or notebook sets for other programs. It must come before numpy loads."""
    # Sums split over threads change their last bits with the core count.
    os.environ.update({f"{pool}_NUM_THREADS": "1" for pool in _THREAD_POOLS}, VECLIB_MAXIMUM_THREADS="1")
    os.environ.update(MPLBACKEND="agg", NUMBA_DISABLE_JIT="0")
    if any(option.startswith("e") for option in sys.warnoptions):
        warnings.simplefilter("default")
    # Opened anew, since in a forked job the numbers stand for other files than they did at the start.
    sys.stdout, sys.stderr = (os.fdopen(at, "w", 1, "utf-8", "replace", closefd=False) for at in (1, 2))


def _run_forked(arguments: list[str]) -> int:
    _load_package()
    return _run(arguments)


def _run(arguments: list[str]) -> int:
    import traceback
    from pathlib import Path

    _isolate()
    from attractor_atlas.pipeline.engine.run_step import run_job
    from attractor_atlas.pipeline.errors import AtlasError, in_words

    try:
        run_job(Path(arguments[0]), arguments[1:])
    except AtlasError as error:
        print(error, file=sys.stderr)
    except MemoryError as error:
        print(f"The job ran out of memory. {error}", file=sys.stderr)
    except Exception as error:
        if isinstance(error, OSError) and str(error.filename).startswith(("results/", "figures/")):
            print(in_words(error), file=sys.stderr)
        else:
            traceback.print_exc()
    else:
        return 0
    finally:
        sys.stdout.flush()
    return 1


if __name__ == "__main__":
    # Every output is closed by then, and unloading the libraries takes a tenth of a short job.
    os._exit(main(sys.argv[1:]))
