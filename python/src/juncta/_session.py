"""One warm process of Juncta."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from juncta import _mesh, _progress, _result, _values
from juncta._errors import BadInputError
from juncta._folders import ResultFolder, array_folder
from juncta._link import Link
from juncta._process import Process, find_program

Case = Mapping[str, Any] | str | os.PathLike[str]


@dataclass(frozen=True)
class Inspection:
    """What `juncta check` finds. Printing it gives the report."""

    unknowns: int
    expected_bytes: int
    report: str

    def __str__(self) -> str:
        return self.report


class Session:
    """Starts Juncta, which then keeps its compiled code, meshes and operators between solves.

    Args:
        program: the start script or its folder; by default $JUNCTA, or `juncta` on the PATH.
        threads: how many to use; by default one for each core.
        java_options: added to $JUNCTA_JAVA_OPTS, such as "-Xmx8g".
        cluster: a cluster file, whose workers then do the solves.
        progress: whether to show a line of progress, by default on a terminal or in a notebook;
            or a function that gets each such line.
    """

    def __init__(
        self,
        program: str | os.PathLike[str] | None = None,
        *,
        threads: int | None = None,
        java_options: str = "",
        cluster: str | os.PathLike[str] | None = None,
        progress: bool | Callable[[str], object] | None = None,
    ) -> None:
        command = [find_program(program), "session"]
        if threads is not None:
            command.append(f"--threads={threads}")
        if cluster is not None:
            command.append(f"--cluster={_values.absolute(cluster)}")
        options = f"{os.environ.get('JUNCTA_JAVA_OPTS', '')} {java_options}"
        process = Process(command, {**os.environ, "JUNCTA_JAVA_OPTS": options})
        self._link = Link(process, _progress.screen(progress))

    @property
    def version(self) -> str:
        """The program's."""
        return self._link.version

    @property
    def pid(self) -> int:
        return self._link.process.pid

    def solve(
        self,
        case: Case,
        set: Mapping[str, object] | None = None,
        *,
        out: str | os.PathLike[str] | None = None,
        resume: bool = False,
        allow_shell: bool = False,
    ) -> _result.Result:
        """Does what `juncta solve` does.

        Args:
            case: a case file, or a dictionary with its keys. The `geometry` may be a `Mesh`.
            set: values to change, by key paths such as "materials.core.epsilon".
            out: the folder for the results; by default a temporary one.
            resume: go on from the work that an interrupted solve left in `out`.
            allow_shell: let a .geo script run shell commands.
        """
        if resume and out is None:
            raise BadInputError("resume needs the folder of the interrupted solve, as out=...")
        with _request(case, set or {}, allow_shell) as (request, mesh):
            request["resume"] = bool(resume)
            return _result.written(self._link, "solve", request, ResultFolder(out), mesh)

    def check(
        self,
        case: Case,
        set: Mapping[str, object] | None = None,
        *,
        out: str | os.PathLike[str] | None = None,
        allow_shell: bool = False,
    ) -> Inspection:
        """Checks a case or a mesh file without solving. With `out`, it writes check.html there."""
        with _request(case, set or {}, allow_shell) as (request, _):
            request["out"] = None if out is None else _values.absolute(out)
            reply = self._link.ask("check", request)
        return Inspection(reply["unknowns"], reply["expected_bytes"], reply["report"])

    def open(
        self, folder: str | os.PathLike[str], mesh: _mesh.Mesh | None = None
    ) -> _result.Result:
        """The result of an earlier solve. With its `mesh`, currents are on that one's triangles."""
        return _result.judged(_result.Result(self._link, ResultFolder(folder), mesh))

    def close(self) -> None:
        """Ends the process. The tables of its results can still be read."""
        self._link.process.close()

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


@contextmanager
def _request(
    case: Case, changes: Mapping[str, object], allow_shell: bool
) -> Iterator[tuple[dict[str, object], _mesh.Mesh | None]]:
    request: dict[str, object] = {"allow_shell": bool(allow_shell)}
    geometry = None
    if isinstance(case, Mapping):
        geometry = case.get("geometry")
        request.update(case=_values.text(_without_mesh(case)))
    elif isinstance(case, str | os.PathLike):
        request.update(file=_values.absolute(case))
    else:
        raise BadInputError(f"a case is a dictionary or a path, not a {type(case).__name__}")
    geometry = changes.get("geometry", geometry)
    mesh = geometry if isinstance(geometry, _mesh.Mesh) else None
    names, given = _mesh.parts(mesh)
    with array_folder(given) as arrays:
        request.update(_values.changes(_without_mesh(changes)), mesh=names, arrays=str(arrays))
        yield request, mesh


def _without_mesh(values: Mapping[str, object]) -> dict[str, object]:
    return {
        key: value
        for key, value in values.items()
        if not (key == "geometry" and isinstance(value, _mesh.Mesh))
    }
