"""A solved case."""

from __future__ import annotations

import json
import operator
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike, NDArray

from juncta import _mesh, _tables, _values
from juncta._errors import BadInputError, JunctaError, NotConvergedError, warn
from juncta._folders import ResultFolder, array_folder, read_array
from juncta._link import Link

_SUMMARY = "summary.json"
_SOLUTION = "solution.juncta"


@dataclass(frozen=True, eq=False)
class Fields:
    """E in V/m and H in A/m, in the shape of the points. The rest have one value for each point."""

    e: NDArray[np.complex128]
    h: NDArray[np.complex128]
    scattered_e: NDArray[np.complex128]
    scattered_h: NDArray[np.complex128]
    domain: NDArray[np.str_]
    on_surface: NDArray[np.bool_]
    on_source: NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Currents:
    """The means of j = n × H in A/m and m = E × n in V/m over each triangle, as T × 3.

    The normal n follows a triangle's nodes by the right-hand rule. On a conductor, j is the current
    that flows there. Both are NaN on a triangle that is neither an interface nor a sheet.
    """

    nodes: NDArray[np.float64]
    triangles: NDArray[np.int32]
    j: NDArray[np.complex128]
    m: NDArray[np.complex128]


@dataclass(frozen=True, eq=False)
class Network:
    """S, and Z in ohms, by frequency, row and column. Port 1 has the index 0."""

    frequency_hz: NDArray[np.float64]
    s: NDArray[np.complex128]
    z: NDArray[np.complex128]


class Result:
    """What a session has written into a folder. A `run` is a place in `summary["runs"]`.

    Attributes:
        summary: the contents of summary.json.
        assemblies: how many operators were assembled for it, and not found in the session.
    """

    def __init__(
        self, link: Link, folder: ResultFolder, mesh: _mesh.Mesh | None, assemblies: int = 0
    ) -> None:
        self._link = link
        self._folder = folder
        self._mesh = mesh
        self._written = _summary_in(folder.path)
        if self._written is None:
            raise BadInputError(f"{folder.path} holds no result: it has no {_SUMMARY}")
        self.summary: dict[str, Any] = json.loads(self._written)
        self.assemblies = assemblies

    def __repr__(self) -> str:
        return f"<juncta.Result of {len(self.summary['runs'])} runs in {self._folder.path}>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Result stays with its session; hand on its summary or its arrays")

    @property
    def folder(self) -> Path:
        """Has report.html and all other files. A temporary one lasts as long as this result."""
        if _summary_in(self._folder.path) != self._written:
            raise BadInputError(
                f"{self._folder.path} no longer holds this result, as later work has replaced it;"
                " give each result a folder of its own"
            )
        return self._folder.path

    @property
    def tables(self) -> list[str]:
        """The names that `table` takes."""
        files = self.summary["files"]
        return ["runs", *(name.removesuffix(".csv") for name in files if name.endswith(".csv"))]

    def table(self, name: str) -> dict[str, NDArray[Any]]:
        """The columns of a CSV file, or the figures of the "runs".

        Two columns such as `s_re` and `s_im` also come as one complex column `s`.
        """
        name = name.removesuffix(".csv")
        if name not in self.tables:
            raise BadInputError(
                f"this result has no table {name!r}, only {', '.join(self.tables)};"
                " ask for others under 'outputs', or make them with post()"
            )
        if name == "runs":
            return _tables.of_runs(self.summary["runs"])
        return _tables.of_file(self.folder / f"{name}.csv")

    def network(self) -> Network:
        """The matrices of the case's ports."""
        if "network" not in self.tables:
            raise BadInputError("this result has no network: that needs 'ports' in the case")
        table = self.table("network")
        ports = int(table["row"].max())
        step = np.arange(len(table["row"])) // ports**2
        s, z = np.empty((2, step[-1] + 1, ports, ports), np.complex128)
        place = step, table["row"] - 1, table["column"] - 1
        s[place], z[place] = table["s"], table["z"]
        return Network(table["frequency_hz"][:: ports**2], s, z)

    def fields(self, points: ArrayLike, run: int | None = None) -> Fields:
        """The fields at points in the case's unit, whose last axis has x, y and z."""
        at = _mesh.coordinates("points", points)
        if at.shape[-1:] != (3,):
            raise BadInputError(f"points: the last axis needs x, y and z; the shape is {at.shape}")
        with array_folder({"points": at}) as arrays:
            reply = self._sample("fields", run, arrays, None)

            def vectors(name: str) -> NDArray[np.complex128]:
                return read_array(arrays / name, "<c16", at.shape)

            def numbers(name: str) -> NDArray[np.int32]:
                return read_array(arrays / name, "<i4", at.shape[:-1])

            return Fields(
                e=vectors("e"),
                h=vectors("h"),
                scattered_e=vectors("scattered_e"),
                scattered_h=vectors("scattered_h"),
                domain=np.array(reply["domains"])[numbers("domain")],
                on_surface=numbers("on_surface") == 1,
                on_source=numbers("on_source") == 1,
            )

    def currents(self, run: int | None = None) -> Currents:
        """The currents on the triangles of the case's `Mesh`, or else on those that were solved."""
        mesh = self._mesh if self._mesh and len(self._mesh.triangles) else None
        names, given = _mesh.parts(mesh)
        with array_folder(given) as arrays:
            self._sample("currents", run, arrays, names)
            return Currents(
                nodes=read_array(arrays / "nodes", "<f8", (-1, 3)),
                triangles=read_array(arrays / "triangles", "<i4", (-1, 3)),
                j=read_array(arrays / "j", "<c16", (-1, 3)),
                m=read_array(arrays / "m", "<c16", (-1, 3)),
            )

    def post(
        self,
        outputs: Mapping[str, object] | None = None,
        *,
        out: str | os.PathLike[str] | None = None,
    ) -> Result:
        """A new result with these outputs added or changed. Its sources are not solved again."""
        changes = {
            # As in a case, an output without a value is on.
            f"outputs.{key}": {} if value is None and "." not in key else value
            for key, value in (outputs or {}).items()
        }
        request = {"solution": self._solution(), **_values.changes(changes)}
        return written(self._link, "post", request, ResultFolder(out), self._mesh)

    def _solution(self) -> str:
        folder = self.folder
        if not (folder / _SOLUTION).is_file():
            raise BadInputError(f"this needs {_SOLUTION}, but the output 'solution' was turned off")
        return str(folder)

    def _sample(self, verb: str, run: int | None, arrays: Path, mesh: object) -> dict[str, Any]:
        runs = len(self.summary["runs"])
        if run is None and runs > 1:
            raise BadInputError(f"this result has {runs} runs; say which, as in run=0")
        request = {"solution": self._solution(), "arrays": str(arrays), "mesh": mesh}
        return self._link.ask(verb, {**request, "run": operator.index(run or 0)})


def written(
    link: Link,
    verb: str,
    request: Mapping[str, object],
    folder: ResultFolder,
    mesh: _mesh.Mesh | None,
) -> Result:
    """Has the program fill a folder."""
    before = _summary_in(folder.path)
    try:
        reply = link.ask(verb, {**request, "out": str(folder.path)})
    except JunctaError as error:
        # An output that fails costs only its own files.
        if _summary_in(folder.path) not in (None, before):
            error.result = Result(link, folder, mesh)
        if str(folder.path) in str(error):
            folder.keep()  # The message points to a file there, such as a mesh's defects.
        raise
    return judged(Result(link, folder, mesh, reply["assemblies"]), reply["warned"])


def judged(result: Result, warned: tuple[str, ...] = ()) -> Result:
    """A stored result keeps the warnings of its solve, and whether that converged."""
    causes = tuple(doubt["cause"] for doubt in result.summary.get("doubts", ()))
    for warning in result.summary["warnings"]:
        # The summary puts an output's name before its warning.
        if not warning.endswith(warned):
            warn(warning, is_doubt=warning.startswith(causes))
    if not result.summary["converged"]:
        error = NotConvergedError(
            "not converged; the attribute 'result' has the best answer"
            + "".join(f"\n{warning}" for warning in result.summary["warnings"][:5])
        )
        error.result = result
        raise error
    return result


def _summary_in(folder: Path) -> bytes | None:
    file = folder / _SUMMARY
    return file.read_bytes() if file.is_file() else None
