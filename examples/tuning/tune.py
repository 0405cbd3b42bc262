"""Finds the radius at which a silicon sphere sends no light back. Needs Gmsh."""

from pathlib import Path

import numpy as np
from mie import back_to_front
from scipy.optimize import minimize_scalar

import juncta

WAVELENGTH = 800  # nm
INDEX = 3.7
RADII = (80, 100)  # nm

case = {
    "geometry": Path(__file__).with_name("sphere.geo"),
    "unit": "nm",
    "wavelength": WAVELENGTH,
    "order": 2,
    "materials": {"silicon": {"index": INDEX}},
    "outputs": {"rcs": {"theta": [0, 180], "phi": 0}},
}

with juncta.Session() as session:

    def ratio(radius: float) -> float:
        result = session.solve(case, {"mesh.parameters.radius": radius})
        front, back = result.table("rcs")["rcs_m2"]
        return float(back / front)

    best = minimize_scalar(ratio, bounds=RADII, method="bounded", options={"xatol": 0.02})
    final = session.solve(case, {"mesh.parameters.radius": best.x}, out="out")
    inside = final.fields([0, 0, 0])

print(f"radius: {best.x:.1f} nm, after {best.nfev} solves")
print(f"field at the centre: {np.linalg.norm(inside.e):.2f} V/m")

exact = minimize_scalar(
    lambda r: back_to_front(INDEX, 2 * np.pi * r / WAVELENGTH), bounds=RADII, method="bounded"
)
print(f"Mie's series: {exact.x:.1f} nm; error: {100 * abs(best.x / exact.x - 1):.2f} %")
