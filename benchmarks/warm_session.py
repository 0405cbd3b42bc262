"""Solves in a warm Python session beside whole processes, which take turns.

usage: warm_session.py CASE MESH FOLDER
"""

import statistics
import subprocess
import sys
import time
import warnings
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import juncta

ROUNDS = 9


def seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def main(case: str, mesh: Path, folder: Path) -> None:
    # Both sides warn that this mesh is coarse.
    warnings.simplefilter("ignore", juncta.DoubtWarning)
    times = defaultdict(list)
    with juncta.Session("./juncta") as session:

        def whole(wavenumber: float) -> None:
            changes = [f"--set=geometry={mesh}", f"--set=wavenumber={wavenumber}"]
            command = ["./juncta", "solve", case, f"--out={folder}", *changes]
            subprocess.run(command, check=True, capture_output=True)

        def warm(wavenumber: float) -> NDArray[np.float64]:
            result = session.solve(case, {"geometry": mesh, "wavenumber": wavenumber})
            return result.table("rcs")["rcs_m2"]

        times["a session's first solve"].append(seconds(warm, 5.99))
        for turn in range(ROUNDS):
            wavenumber = 6 + 0.01 * turn
            times["a whole process"].append(seconds(whole, wavenumber))
            times["warm, a new frequency"].append(seconds(warm, wavenumber))
            times["warm, the same operators"].append(seconds(warm, wavenumber))
        expected = session.open(folder).table("rcs")["rcs_m2"]
        difference = np.linalg.norm(warm(wavenumber) - expected) / np.linalg.norm(expected)

    print("| solve | median, s | slowest, s | share of a whole process |\n|---|---|---|---|")
    for name, all_times in times.items():
        median = statistics.median(all_times)
        share = median / statistics.median(times["a whole process"])
        print(f"| {name} | {median:.2f} | {max(all_times):.2f} | {share:.2f} |")
    print(f"\nThe RCS differs by {difference:.0e}.")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
