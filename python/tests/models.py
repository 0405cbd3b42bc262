"""Small models whose answers are known."""

from pathlib import Path

import numpy as np
from scipy.spatial import ConvexHull

import juncta

CHECKOUT = Path(__file__).resolve().parents[2]
SMALLEST = CHECKOUT / "integration-tests/src/test/resources/cases/smallest/case.yaml"
LIGHT = "-XX:TieredStopAtLevel=1 -Djuncta.vector=false"
Z0 = 376.730313

# The smallest case's mesh is fine enough at this wavenumber.
QUICK = {"wavenumber": 0.2}


def ball(points=60):
    """Nodes and outward triangles of a ball with the volume of the unit sphere."""
    k = np.arange(points) + 0.5
    z, turn = 1 - 2 * k / points, np.pi * (1 + 5**0.5) * k
    nodes = np.column_stack([np.sqrt(1 - z**2) * np.cos(turn), np.sqrt(1 - z**2) * np.sin(turn), z])
    hull = ConvexHull(nodes)
    triangles = hull.simplices.copy()
    inward = np.linalg.det(nodes[triangles]) < 0
    triangles[inward] = triangles[inward, ::-1]
    return nodes * (4 * np.pi / 3 / hull.volume) ** (1 / 3), triangles


def glass(mesh=None, **keys):
    """A ball of radius 1 mm, far below the wavelength."""
    mesh = mesh or juncta.Mesh(*ball(), behind=1, domains={1: "glass"})
    return {
        "geometry": mesh,
        "unit": "mm",
        "wavelength": 200,
        "materials": {"glass": {"epsilon": 4}},
        **keys,
    }


def dipoles(places=(0,), cells=48):
    """Strips of 470 by 4 mm along z, each with a port at its middle."""
    z = np.linspace(-235, 235, cells + 1)
    nodes = [[x, y, height] for x in places for height in z for y in (-2, 2)]
    first = [2 * (strip * (cells + 1) + i) for strip in range(len(places)) for i in range(cells)]
    triangles = [row for i in first for row in ([i, i + 1, i + 3], [i, i + 3, i + 2])]
    return {
        "geometry": juncta.Mesh(nodes, triangles, surfaces={"wire": range(len(triangles))}),
        "unit": "mm",
        "wavelength": 1000,
        "materials": {"wire": "pec"},
        "ports": [
            {"name": f"={i}", "voltage-gap": {"position": [x, 0, 0], "direction": [0, 0, 1]}}
            for i, x in enumerate(places)
        ],
    }
