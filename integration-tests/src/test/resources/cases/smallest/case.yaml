# examples/two-cubes/geometry.geo with h = 1.
geometry: mesh.msh
unit: m
wavenumber: 1
materials:
  big: {epsilon: 2}
  small: {epsilon: 4}
