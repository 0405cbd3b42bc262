"""The folders through which results and arrays pass."""

import os
import shutil
import tempfile
import weakref
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from juncta._values import absolute


class ResultFolder:
    """The user's folder, or a temporary one that goes with the last reference to it."""

    def __init__(self, out: str | os.PathLike[str] | None) -> None:
        self._removal = None
        if out is None:
            self.path = Path(tempfile.mkdtemp(prefix="juncta-result-")).absolute()
            self._removal = weakref.finalize(self, _remove, self.path, os.getpid())
        else:
            self.path = Path(absolute(out))

    def keep(self) -> None:
        if self._removal:
            self._removal.detach()


def _remove(path: Path, owner: int) -> None:
    if os.getpid() == owner:
        shutil.rmtree(path, ignore_errors=True)


@contextmanager
def array_folder(arrays: Mapping[str, NDArray[Any]]) -> Iterator[Path]:
    """Holds a request's arrays and its reply's, each a file of little-endian numbers."""
    with tempfile.TemporaryDirectory(prefix="juncta-arrays-", ignore_cleanup_errors=True) as name:
        folder = Path(name).absolute()
        for key, array in arrays.items():
            array.astype(array.dtype.newbyteorder("<"), copy=False).tofile(folder / key)
        yield folder


def read_array(file: Path, dtype: str, shape: tuple[int, ...]) -> NDArray[Any]:
    values = np.fromfile(file, dtype) if all(shape) else np.empty(0, dtype)
    return values.reshape(shape)
