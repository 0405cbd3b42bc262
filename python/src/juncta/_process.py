"""The child process and its pipes."""

import atexit
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import IO, Any

from juncta._errors import SessionError

# Longer than the program gives cancelled work to tidy up.
_GRACE_SECONDS = 15


def find_program(given: str | os.PathLike[str] | None) -> str:
    """The start script, from its own name or its folder's."""
    name = os.fspath(given or os.environ.get("JUNCTA") or "")
    if not name:
        found, missing = shutil.which("juncta"), "juncta is not on the PATH"
    else:
        place = Path(name).expanduser()
        found = (
            shutil.which("juncta", path=place)
            if place.is_dir()
            else shutil.which(str(place.absolute())) or shutil.which(name)
        )
        missing = f"{name} is neither Juncta's start script nor its folder"
    if not found:
        raise SessionError(
            f"{missing}; name that script in the variable JUNCTA, or as Session(program=...)"
        )
    return str(Path(found).absolute())


class Process:
    """Threads work the pipes, so that Ctrl-C, which stops only the main one, tears no line."""

    def __init__(self, command: Sequence[str], environment: Mapping[str, str]) -> None:
        try:
            # In a group of its own, it does not get the terminal's Ctrl-C.
            self._child = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                env=environment,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            raise SessionError(f"cannot start {command[0]}: {error.strerror}") from error
        self.pid = self._child.pid
        self._owner = os.getpid()
        self._closed = False
        self._ending: str | None = None
        self._last_words: deque[str] = deque(maxlen=20)
        self._outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self._inbox: SimpleQueue[dict[str, Any]] = SimpleQueue()
        _running.add(self)
        _started(self._write, self._child.stdin)
        self._echo = _started(self._pass_on, self._child.stderr)
        self._reader = _started(self._read, self._child.stdout)

    def require_own(self) -> None:
        if os.getpid() != self._owner:
            raise SessionError("a session cannot be shared with a forked process; open one there")

    def send(self, message: Mapping[str, object]) -> None:
        self._outbox.put(json.dumps(message).encode() + b"\n")

    def receive(self) -> dict[str, Any]:
        while True:
            if self._ending is not None and self._inbox.empty():
                raise SessionError(self._ending)
            # With a timeout, since Windows delivers no Ctrl-C to an endless wait.
            with suppress(Empty):
                return self._inbox.get(timeout=0.1)

    def hang_up(self) -> None:
        """Tells the program to end. It does not wait, so the garbage collector may call it."""
        self._closed = True
        self._outbox.put(None)

    def close(self, *, at_once: bool = False) -> None:
        if os.getpid() != self._owner:
            return
        self.hang_up()
        try:
            self._reader.join(0 if at_once else _GRACE_SECONDS)
            self._kill(gently=True)
            self._reader.join(_GRACE_SECONDS)
        finally:
            self._kill()
        self._reader.join()

    def let_go(self) -> None:
        """In a forked process, whose copy of the pipe would keep the program alive."""
        if self._child.stdin and not self._child.stdin.closed:
            with Path(os.devnull).open("wb") as nothing:
                os.dup2(nothing.fileno(), self._child.stdin.fileno())

    def _kill(self, *, gently: bool = False) -> None:
        """Ends the whole group, which may hold Gmsh or a build."""
        if self._child.returncode is not None:
            return
        with suppress(ProcessLookupError, PermissionError):
            if sys.platform == "win32":
                self._child.kill()
            else:
                os.killpg(self.pid, signal.SIGTERM if gently else signal.SIGKILL)

    def _write(self, pipe: IO[bytes]) -> None:
        with suppress(OSError), pipe:
            for line in iter(self._outbox.get, None):
                pipe.write(line)
                pipe.flush()

    def _pass_on(self, pipe: IO[bytes]) -> None:
        with pipe:
            self._show(pipe)

    def _show(self, lines: Iterable[bytes]) -> None:
        for line in lines:
            text = line.decode(errors="replace").rstrip()
            self._last_words.append(text)
            with suppress(OSError, ValueError):
                print(text, file=sys.stderr)

    def _read(self, pipe: IO[bytes]) -> None:
        with pipe:
            for line in pipe:
                try:
                    message = json.loads(line)
                except ValueError:
                    message = None
                if isinstance(message, dict) and "id" in message:
                    self._inbox.put(message)
                else:
                    self._show([line])  # Some options make the JVM print here.
        self._outbox.put(None)
        # Before the wait, which frees the group's number for others.
        self._kill()
        status = self._child.wait()
        self._echo.join(1)
        _running.discard(self)
        self._ending = "the session is closed" if self._closed else self._obituary(status)

    def _obituary(self, status: int) -> str:
        how = f"ended with status {status}" if status >= 0 else f"was killed by signal {-status}"
        if status == -9:
            how += ", as happens when the machine runs out of memory"
        said = "".join(f"\n{line}" for line in self._last_words)
        return f"Juncta's process {how}. Open a new Session" + (said and f". It said:{said}")


_running: set[Process] = set()


def _for_all(action: Callable[[Process], None]) -> None:
    for process in _running.copy():
        action(process)


atexit.register(_for_all, Process.close)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=lambda: _for_all(Process.let_go))


def _started(work: Callable[[IO[bytes]], None], pipe: IO[bytes] | None) -> threading.Thread:
    thread = threading.Thread(target=work, args=(pipe,), name="juncta", daemon=True)
    thread.start()
    return thread
