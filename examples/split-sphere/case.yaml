# A sphere cut into one quadrant and three. Needs Gmsh; h = 0.028 gives 147,000 unknowns.
geometry: geometry.geo
unit: m
mesh: {parameters: {h: 0.1}}
wavenumber: 6
materials:
  rest: {epsilon: 3}
  quadrant: {epsilon: 3}
