# A run of this case was killed in its second frequency, and left what is in stored/.
geometry: mesh.msh
unit: m
wavenumber: [0.3, 0.4, 0.5]
materials:
  left: {epsilon: 2-0.5i}
  right: {epsilon: 4}
sources:
  - plane-wave: {}
  - dipole: {position: [0.3, 0.2, 4], moment: [1e-12, 0, 0]}
formulation: classic
regulariser: none
solver: {kind: gmres, tolerance: 1e-6, max-iterations: 200, checkpoint-seconds: 0}
operators: {storage: dense, tolerance: 1e-4}
outputs: [mueller]
