geometry: mesh.msh
unit: nm
wavelength: [700, 900]
lattice: [[500, 0], [250, 450]]
background:
  layers:
    - {name: air, epsilon: 1, top: 0}
    - {name: glass, index: 1.5}
materials: {ball: {epsilon: 4-0.3i}}
sources:
  - plane-wave: {theta: [0, 25], phi: 10, polarisation: s}
outputs: {currents: false, report: false}
