"""The program's exit statuses and warnings, as Python's own."""

from __future__ import annotations

import inspect
import warnings
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from juncta._result import Result


class JunctaError(Exception):
    """Any failure of Juncta. `result` has what was written all the same, if anything was."""

    result: Result | None = None

    def __reduce__(self) -> tuple[type[JunctaError], tuple[object, ...]]:
        """On its way out of a pool's worker it leaves the result behind."""
        return type(self), self.args


class BadInputError(JunctaError, ValueError):
    """The case, the mesh or an argument is at fault."""


class LimitError(JunctaError):
    """The job is past a limit of size, memory or disk space."""


class NotConvergedError(JunctaError):
    """The solver or the refinement stopped short. `result` has the best answer, marked."""


class FaultError(JunctaError):
    """A fault in Juncta or in a plug-in. The message has Java's stack trace."""


class SessionError(JunctaError):
    """The program cannot be started, has died, or was closed."""


class JunctaWarning(UserWarning):
    """Something that may spoil the answer."""


class DoubtWarning(JunctaWarning):
    """A warning that names the figures in doubt, and a remedy."""


def of_status(status: int, message: str) -> JunctaError:
    return {2: BadInputError, 4: LimitError}.get(status, FaultError)(message)


def warn(message: str, *, is_doubt: bool) -> None:
    """Warns at the caller's own line, however deep in this package the message arrives."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, DoubtWarning if is_doubt else JunctaWarning, stacklevel=level)
