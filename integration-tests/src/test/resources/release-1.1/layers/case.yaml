geometry: mesh.msh
unit: nm
wavelength: [900, 1200]
background:
  layers:
    - {name: air, epsilon: 1, top: 0}
    - {name: film, epsilon: 4-0.1i, top: 150}
    - {name: ground, pec: true}
materials: {ball: {epsilon: 4-0.3i}}
sources:
  - plane-wave: {theta: 30, polarisation: p}
  - dipole: {position: [0, 0, -400], moment: [1e-20, 0, 0]}
outputs: {rcs: {theta: [110, 150, 180], phi: 30}, currents: false, report: false}
