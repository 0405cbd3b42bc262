"""Times bempp-cl's dense T and K on one thread, and gives some columns in Juncta's basis.

usage: bempp_columns.py FOLDER WAVENUMBER

FOLDER has these tables, whose indices count from 0:
  vertices.txt   x y z
  triangles.txt  three vertices
  functions.txt  for each RWG function: a triangle, the corner opposite its edge, the flux out of it
  sampled.txt    the functions whose columns are wanted
T.txt and K.txt get a row for each function, with the real and imaginary part of each column.
"""

import os
import sys
import time
from pathlib import Path

for name in (
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "NUMBA_NUM_THREADS",
    "POCL_CPU_MAX_CU_COUNT",
):
    os.environ[name] = "1"
# PoCL 7.1 crashes in the dense kernels with this on.
os.environ.setdefault("POCL_WORK_GROUP_SPECIALIZATION", "0")

import bempp_cl.api as bempp
import numpy as np
from numpy.typing import NDArray


def assemble(grid: bempp.Grid, wavenumber: float) -> tuple[float, list[NDArray[np.complex128]]]:
    """The seconds, and bempp-cl's two matrices with its default quadrature."""
    trial = bempp.function_space(grid, "RWG", 0)
    test = bempp.function_space(grid, "SNC", 0)
    maxwell = bempp.operators.boundary.maxwell
    start = time.perf_counter()
    forms = [
        operator(
            trial, trial, test, wavenumber, device_interface="opencl", precision="double"
        ).weak_form()
        for operator in (maxwell.electric_field, maxwell.magnetic_field)
    ]
    return time.perf_counter() - start, [form.to_dense() for form in forms]


def counterparts(
    grid: bempp.Grid, functions: NDArray[np.float64]
) -> tuple[NDArray[np.uint32], NDArray[np.float64]]:
    """For each of Juncta's functions, bempp-cl's on the same edge and the factor between them."""
    space = bempp.function_space(grid, "RWG", 0)
    triangle, corner = functions[:, :2].astype(int).T
    ends = [grid.vertices[:, grid.elements[(corner + step) % 3, triangle]] for step in (1, 2)]
    # bempp-cl numbers the edge opposite corner k as 2 - k, and its fluxes are the edges' lengths.
    flux = space.local_multipliers[triangle, 2 - corner] * np.linalg.norm(ends[1] - ends[0], axis=0)
    return space.local2global[triangle, 2 - corner], functions[:, 2] / flux


def main(folder: Path, wavenumber: float) -> None:
    vertices = np.loadtxt(folder / "vertices.txt").T
    triangles = np.loadtxt(folder / "triangles.txt", dtype=int).T
    sampled = np.loadtxt(folder / "sampled.txt", dtype=int)
    grid = bempp.Grid(vertices, triangles)
    assemble(grid, wavenumber)  # compiles everything that the timed run needs
    seconds, (electric, magnetic) = assemble(grid, wavenumber)
    index, factor = counterparts(grid, np.loadtxt(folder / "functions.txt"))
    # bempp-cl's time factor is exp(-iwt).
    for name, matrix, sign in (("T", electric, -1), ("K", magnetic, -1)):
        columns = (
            sign * matrix[np.ix_(index, index[sampled])].conj() * np.outer(factor, factor[sampled])
        )
        np.savetxt(folder / f"{name}.txt", np.ascontiguousarray(columns).view(float))
    print("seconds", seconds)


if __name__ == "__main__":
    main(Path(sys.argv[1]), float(sys.argv[2]))
