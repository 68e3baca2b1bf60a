"""Most jobs take less time than importing their libraries, so a local build imports those once.

`python job.py --serve` does so, and forks for each job. It holds no step's code, and chooses nothing.
"""

import atexit
import gc
import os
import select
import signal
import socket
import struct
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module

VARIABLE = "ATTRACTOR_ATLAS_WARM"
_LIBRARIES = (
    *("pandas", "pyarrow.parquet", "pyarrow.pandas_compat", "tqdm", "annotated_types", "lazy_loader"),
    *(f"scipy.{name}" for name in ("fft", "integrate", "interpolate", "optimize", "sparse", "spatial")),
    *("matplotlib.backends.backend_agg", "matplotlib.backends.backend_pdf", "matplotlib.figure"),
    *("fontTools.subset", "PIL.PngImagePlugin", "numba"),
)


def start(job_script: str) -> None:
    """Starts the server, which ends with this process. Jobs can do without it."""
    import subprocess

    if sys.platform != "linux":  # macOS's libraries do not survive a fork
        return
    name = f"attractor-atlas-{os.urandom(8).hex()}"
    our_end, its_end = socket.socketpair()
    atexit.register(our_end.close)
    with suppress(OSError), socket.socket(socket.AF_UNIX) as listener, its_end:
        listener.bind(f"\0{name}")  # an abstract address, so that a killed build leaves no file
        listener.listen(socket.SOMAXCONN)
        serve = [sys.executable, "-P", job_script, "--serve"]
        subprocess.Popen(serve, stdin=listener.fileno(), stdout=its_end.fileno(), stderr=subprocess.DEVNULL)
        os.environ[VARIABLE] = name


def hand_over(arguments: list[str]) -> int | None:
    """The exit code of the job in a forked process, or None if there is no server to take it."""
    with socket.socket(socket.AF_UNIX) as connection:
        try:
            connection.connect(f"\0{os.environ[VARIABLE]}")
            if not _is_own_user(connection):
                return None
            socket.send_fds(connection, ["\0".join(arguments).encode()], [2])
            if not connection.recv(1):
                return None
        except (KeyError, OSError):
            return None
        if code := connection.recv(1):
            return code[0]
    print("The job was killed, perhaps for lack of memory.", file=sys.stderr)
    return 1


def serve(run: Callable[[list[str]], int]) -> None:
    """Standard input is the listening socket, and standard output a socket that the build holds open."""
    gc.disable()
    for name in _LIBRARIES:
        import_module(name)
    # Both finish setting themselves up on first use.
    sys.modules["numba"].njit(lambda: 0)()
    sys.modules["matplotlib.mathtext"].MathTextParser("path").parse("$x_{warm}$")
    gc.freeze()
    gc.enable()

    listener = socket.socket(fileno=os.dup(0))
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while 1 not in select.select([listener.fileno(), 1], [], [])[0]:
        with listener.accept()[0] as connection:
            if _is_own_user(connection) and not os.fork():
                listener.close()
                signal.signal(signal.SIGCHLD, signal.SIG_DFL)
                _take_over(connection, run)
    os._exit(0)


def _is_own_user(connection: socket.socket) -> bool:
    """An abstract address has no permissions."""
    _, user, _ = struct.unpack("iII", connection.getsockopt(socket.SOL_SOCKET, socket.SO_PEERCRED, 12))
    return bool(user == os.geteuid())


def _take_over(connection: socket.socket, run: Callable[[list[str]], int]) -> None:
    def end_with_the_job() -> None:
        try:
            connection.recv(1)
        finally:
            os._exit(1)

    try:
        message, (log,), *_ = socket.recv_fds(connection, 2**16, 1)
        os.dup2(log, 1)
        os.dup2(log, 2)
        connection.send(b"+")
        threading.Thread(target=end_with_the_job, daemon=True).start()
        connection.send(bytes([run(message.decode().split("\0"))]))
    finally:
        os._exit(0)
