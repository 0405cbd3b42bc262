# A square lattice of silicon discs on glass, lit from the air. Needs Gmsh.
geometry: geometry.geo
unit: nm
wavelength: {from: 1100, to: 1500, step: 5}
sweep: {adaptive: 1e-2}
order: 2
lattice: [[666, 0], [0, 666]]
background:
  layers:
    - {name: air, epsilon: 1, top: 0}
    - {name: glass, index: 1.45}
materials:
  disc: {index: 3.5}
