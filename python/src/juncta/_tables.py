"""The program's tables, by column."""

import csv
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Table = dict[str, NDArray[Any]]

# Types go by name, since a domain may be called 1, and the square of 10¹⁴ Hz overflows an integer.
_TEXTS = {"domain", "name", "side", "picture", "current"}
_COUNTS = re.compile(
    r"source|row|column|port|gap|order|iterations|unknown|trace|shape|[abcmn]|(\w+_)?(vertex|triangle)"
)
_FLAGS = {"converged", "in_doubt", "on_surface", "on_source", "cut_by_sweep"}

# The program puts an apostrophe before what a spreadsheet would take for a formula.
_GUARDED = tuple(f"'{start}" for start in "-+=@\t\r")


def of_file(file: Path) -> Table:
    with file.open(encoding="utf-8", newline="") as lines:
        header, *rows = csv.reader(lines)
    columns = zip(*rows, strict=True) if rows else [()] * len(header)
    table = {name: _column(name, cells) for name, cells in zip(header, columns, strict=True)}
    for name in header:
        stem = name.removesuffix("_re")
        if stem != name and f"{stem}_im" in table:
            pairs = np.column_stack([table[name], table[f"{stem}_im"]])
            table.setdefault(stem, pairs.view(complex)[:, 0])
    return table


def of_runs(runs: Sequence[Mapping[str, object]]) -> Table:
    """A figure that a run lacks is NaN there."""
    names = dict.fromkeys(name for run in runs for name in run)
    return {name: _typed(name, np.array([run.get(name) for run in runs], float)) for name in names}


def _column(name: str, cells: Sequence[str]) -> NDArray[Any]:
    if name not in _TEXTS:
        try:
            return _typed(name, np.array([cell or "nan" for cell in cells], float))
        except ValueError:
            pass  # A plug-in's own column of text.
    return np.array([cell[1:] if cell.startswith(_GUARDED) else cell for cell in cells], str)


def _typed(name: str, numbers: NDArray[np.float64]) -> NDArray[Any]:
    if name in _FLAGS:
        return np.equal(numbers, 1)
    is_count = _COUNTS.fullmatch(name) and np.isfinite(numbers).all() and (numbers % 1 == 0).all()
    return numbers.astype(int) if is_count else numbers
