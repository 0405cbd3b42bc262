"""Requests to the program, and what it says while it works on them."""

import itertools
import logging
import threading
import weakref
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from juncta import _errors
from juncta._process import Process

_PROTOCOL = 1
_log = logging.getLogger("juncta")


class Link:
    """A session and its results share one. The process ends when none of them is left."""

    def __init__(self, process: Process, progress: Callable[[str], object]) -> None:
        self.process = process
        self._progress = progress
        self._numbers = itertools.count(1)
        self._turn = threading.RLock()
        self._is_busy = False
        weakref.finalize(self, process.hang_up)
        try:
            greeting = process.receive()
            self.version: str = greeting["version"]
            if greeting["protocol"] != _PROTOCOL:
                raise _errors.SessionError(
                    f"this client does not fit Juncta {self.version}; install the one that came"
                    " with it"
                )
        except BaseException:
            process.close(at_once=True)
            raise

    def ask(self, verb: str, fields: Mapping[str, object]) -> dict[str, Any]:
        """The reply, whose status is 0 or 3, with what was `warned` of. Any other is raised."""
        self.process.require_own()
        with self._turn:
            if self._is_busy:
                raise _errors.SessionError("a session cannot be used while it reports progress")
            number = next(self._numbers)
            try:
                self._is_busy = True
                reply = self._exchange(number, {**fields, "id": number, "do": verb})
            finally:
                self._is_busy = False
        if "message" in reply:
            text = f"{reply['message']}\n{reply['trace']}".rstrip()
            raise _errors.of_status(reply["status"], text)
        return reply

    def _exchange(self, number: int, request: Mapping[str, object]) -> dict[str, Any]:
        warned: list[str] = []
        try:
            self.process.send(request)
            while "status" not in (message := self._next(number)):
                self._tell(message)
                if "warning" in message:
                    warned.append(message["warning"])
            return {**message, "warned": tuple(warned)}
        except BaseException:
            # Ctrl-C, or a warning that is an error. The cancellation has a number and a reply of
            # its own, since the request's reply may be what was lost.
            cancellation = next(self._numbers)
            self.process.send({"id": cancellation, "do": "cancel"})
            with suppress(_errors.SessionError):
                self._next(cancellation)
            raise
        finally:
            self._progress("")

    def _next(self, number: int) -> dict[str, Any]:
        """Passes over what is left of requests that were given up."""
        while (message := self.process.receive())["id"] != number:
            pass
        return message

    def _tell(self, message: Mapping[str, Any]) -> None:
        if "progress" in message:
            self._progress(message["progress"])
        elif "warning" in message:
            self._progress("")
            _errors.warn(message["warning"], is_doubt=message["doubt"])
        elif "note" in message:
            _log.info("%s", message["note"])
