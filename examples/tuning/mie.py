"""Mie's series for a small lossless sphere."""

import numpy as np
from scipy.special import spherical_jn, spherical_yn


def back_to_front(index: float, size: float) -> float:
    """The backward RCS over the forward one. `size` is the wavenumber times the radius."""
    n = np.arange(1, 8)
    inner = index * size
    regular = size * spherical_jn(n, size)
    outgoing = regular + 1j * size * spherical_yn(n, size)
    regular_slope = spherical_jn(n, size) + size * spherical_jn(n, size, True)
    outgoing_slope = regular_slope + 1j * (
        spherical_yn(n, size) + size * spherical_yn(n, size, True)
    )
    growth = 1 / inner + spherical_jn(n, inner, True) / spherical_jn(n, inner)
    electric, magnetic = (
        (slope * regular - regular_slope) / (slope * outgoing - outgoing_slope)
        for slope in (growth / index, growth * index)
    )
    back = np.sum((2 * n + 1) * (-1) ** n * (electric - magnetic))
    front = np.sum((2 * n + 1) * (electric + magnetic))
    return float(abs(back / front) ** 2)
