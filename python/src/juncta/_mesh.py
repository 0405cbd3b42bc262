"""A mesh from arrays."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from juncta._errors import BadInputError


class Mesh:
    """The `geometry` of a case, from arrays. It copies them, and cannot be changed.

    Numbers count from 0. A domain has a tag of your choice: 0 is the background, and the others
    are positive.

    Args:
        nodes: N × 3 coordinates, in the case's unit.
        triangles: T × 3 nodes. A normal follows them by the right-hand rule.
        behind: the tag that the normals point out of; one for all, or one for each. Without it
            the triangles are sheets, or faces of the tetrahedra.
        front: the tag that they point into; by default the background.
        tetrahedra: M × 4 nodes. Only the faces between domains count.
        tags: the domain of the tetrahedra; one for all, or one for each.
        domains: names for the tags, which the case's materials may use.
        surfaces: named sets of triangles. A conducting material of that name makes one a sheet.
    """

    def __init__(
        self,
        nodes: ArrayLike,
        triangles: ArrayLike = (),
        *,
        behind: ArrayLike | None = None,
        front: ArrayLike | None = None,
        tetrahedra: ArrayLike = (),
        tags: ArrayLike = 1,
        domains: Mapping[int, str] | None = None,
        surfaces: Mapping[str, ArrayLike] | None = None,
    ) -> None:
        cells = _rows("tetrahedra", _integers("tetrahedra", tetrahedra), 4)
        self._arrays: dict[str, NDArray[Any]] = {
            "nodes": _rows("nodes", coordinates("nodes", nodes), 3),
            "triangles": _rows("triangles", _integers("triangles", triangles), 3),
            "tetrahedra": cells,
            "tags": _each("tags", tags, len(cells)),
        }
        sided = behind is not None or front is not None
        if sided:
            for name, side in (("behind", behind), ("front", front)):
                self._arrays[name] = _each(name, 0 if side is None else side, len(self.triangles))
        named: list[dict[str, str]] = []
        for name, members in (surfaces or {}).items():
            named.append({"name": str(name), "array": f"surface-{len(named)}"})
            self._arrays[named[-1]["array"]] = _members(name, members, len(self.triangles))
        self._names = {
            "sided": sided,
            "domains": [
                {"tag": _integers("the keys of domains", tag).item(), "name": str(name)}
                for tag, name in (domains or {}).items()
            ],
            "surfaces": named,
        }

    @property
    def nodes(self) -> NDArray[np.float64]:
        return self._arrays["nodes"]

    @property
    def triangles(self) -> NDArray[np.int32]:
        return self._arrays["triangles"]


def parts(mesh: Mesh | None) -> tuple[Mapping[str, object] | None, Mapping[str, NDArray[Any]]]:
    """What a request says of a mesh, and the arrays that go with it."""
    return (mesh._names, mesh._arrays) if mesh else (None, {})


def coordinates(name: str, given: ArrayLike) -> NDArray[np.float64]:
    return _array(name, given, "iuf", "real numbers").astype(np.float64)


def _integers(name: str, given: ArrayLike) -> NDArray[np.int32]:
    array = _array(name, given, "iuf", "whole numbers")
    with np.errstate(invalid="ignore"):
        whole = array.astype(np.int32)
    if not np.array_equal(whole, array):
        raise BadInputError(f"{name}: {array[whole != array][0]} is no whole number of 32 bits")
    return whole


def _array(name: str, given: ArrayLike, kinds: str, wanted: str) -> NDArray[Any]:
    try:
        array = np.asarray(given)
    except ValueError as error:
        raise BadInputError(f"{name}: the rows are not all of one length") from error
    if array.dtype.kind not in kinds:
        raise BadInputError(f"{name}: expected {wanted}, not an array of {array.dtype}")
    return array


def _rows(name: str, array: NDArray[Any], width: int) -> NDArray[Any]:
    if array.size and (array.ndim != 2 or array.shape[1] != width):
        raise BadInputError(f"{name}: expected rows of {width}, not the shape {array.shape}")
    rows = array.reshape(-1, width)
    rows.flags.writeable = False
    return rows


def _each(name: str, given: ArrayLike, count: int) -> NDArray[np.int32]:
    tags = _integers(name, given)
    return tags if tags.ndim else np.full(count, tags)


def _members(name: str, given: ArrayLike, count: int) -> NDArray[np.int32]:
    """From numbers, or from a mask over the triangles."""
    array = _array(f"the surface {name!r}", given, "biuf", "numbers of triangles")
    if array.dtype.kind == "b":
        if array.shape != (count,):
            raise BadInputError(f"the surface {name!r}: a mask needs a flag for each triangle")
        array = np.flatnonzero(array)
    elif array.ndim > 1:
        raise BadInputError(f"the surface {name!r}: expected numbers of triangles, not their nodes")
    return _integers(f"the surface {name!r}", array)
