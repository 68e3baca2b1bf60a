"""A job's process: `python job.py RECIPE [--restore] [--keep] [--warm=SOCKET]`.

It is run by its path, so that it uses this copy of the package and leaves the user's PYTHONPATH alone.
Most jobs take less time than importing their libraries. So a local build starts `python job.py --serve`,
which imports those once and forks for each job. It holds none of this package's code, and chooses nothing.
"""

import os
import socket
import sys

_THREAD_POOLS = ("OMP", "OPENBLAS", "MKL", "NUMBA", "RAYON")
_LIBRARIES = (
    *("pandas", "pyarrow.parquet", "pyarrow.pandas_compat", "tqdm", "annotated_types", "lazy_loader"),
    *(f"scipy.{name}" for name in ("fft", "integrate", "interpolate", "optimize", "sparse", "spatial")),
    *("matplotlib.backends.backend_agg", "matplotlib.backends.backend_pdf", "matplotlib.figure"),
    *("fontTools.subset", "PIL.PngImagePlugin", "numba"),
)


def main(arguments: list[str]) -> int:
    """Returns the exit code."""
    if arguments == ["--serve"]:
        _serve()
    warm = [word.removeprefix("--warm=") for word in arguments if word.startswith("--warm=")]
    code = _hand_over(warm[0], arguments) if warm else None
    return _run(arguments) if code is None else code


def _isolate() -> None:
    """From what a user's shell or notebook sets for other programs. It must come before numpy loads."""
    import warnings

    # Sums split over threads change their last bits with the core count.
    os.environ.update({f"{pool}_NUM_THREADS": "1" for pool in _THREAD_POOLS}, VECLIB_MAXIMUM_THREADS="1")
    os.environ.update(MPLBACKEND="agg", NUMBA_DISABLE_JIT="0")
    if any(option.startswith("e") for option in sys.warnoptions):
        warnings.simplefilter("default")
    # Opened anew, since in a forked job the numbers stand for other files than they did at the start.
    sys.stdout, sys.stderr = (os.fdopen(at, "w", 1, "utf-8", "replace", closefd=False) for at in (1, 2))


def _run(arguments: list[str]) -> int:
    import importlib.util
    import traceback
    from pathlib import Path

    _isolate()
    spec = importlib.util.spec_from_file_location(
        "attractor_atlas", Path(__file__).parents[2] / "__init__.py"
    )
    assert spec and spec.loader
    spec.loader.exec_module(sys.modules.setdefault(spec.name, importlib.util.module_from_spec(spec)))
    from attractor_atlas.pipeline.engine.run_step import run_job
    from attractor_atlas.pipeline.errors import AtlasError

    try:
        run_job(Path(arguments[0]), arguments[1:])
    except AtlasError as error:
        print(error, file=sys.stderr)
    except MemoryError as error:
        print(f"The job ran out of memory. {error}", file=sys.stderr)
    except Exception:
        traceback.print_exc()
    else:
        return 0
    return 1


def _hand_over(address: str, arguments: list[str]) -> int | None:
    """The exit code of the job in a forked process, or None if there is no server to take it."""
    with socket.socket(socket.AF_UNIX) as connection:
        try:
            connection.connect(address)
            socket.send_fds(connection, ["\0".join(arguments).encode()], [1, 2])
            if not connection.recv(1):
                return None
        except OSError:
            return None
        if code := connection.recv(1):
            return code[0]
    print("The job was killed, perhaps for lack of memory.", file=sys.stderr)
    return 1


def _serve() -> None:
    """Standard input is the listening socket, and standard output a socket that the build holds open."""
    import select
    import signal

    _isolate()
    _warm_up()
    listener = socket.socket(fileno=os.dup(0))
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while 1 not in select.select([listener.fileno(), 1], [], [])[0]:
        with listener.accept()[0] as connection:
            if not os.fork():
                listener.close()
                signal.signal(signal.SIGCHLD, signal.SIG_DFL)
                _take_over(connection)
    os._exit(0)


def _warm_up() -> None:
    import gc
    import importlib

    gc.disable()
    for name in _LIBRARIES:
        importlib.import_module(name)
    # Both finish setting themselves up on first use.
    sys.modules["numba"].njit(lambda: 0)()
    sys.modules["matplotlib.mathtext"].MathTextParser("path").parse("$x_{warm}$")
    gc.freeze()
    gc.enable()


def _take_over(connection: socket.socket) -> None:
    import threading

    def end_with_the_job() -> None:
        try:
            connection.recv(1)
        finally:
            os._exit(1)

    try:
        message, streams, *_ = socket.recv_fds(connection, 2**16, 2)
        for number, stream in enumerate(streams, 1):
            os.dup2(stream, number)
            os.close(stream)
        connection.send(b"+")
        threading.Thread(target=end_with_the_job, daemon=True).start()
        code = _run(message.decode().split("\0"))
        sys.stdout.flush()
        connection.send(bytes([code]))
    finally:
        os._exit(0)


if __name__ == "__main__":
    try:
        exit_code = main(sys.argv[1:])
    except KeyboardInterrupt:
        exit_code = 130
    sys.stdout.flush()
    os._exit(exit_code)  # every output is closed, and unloading the libraries takes a tenth of a short job
