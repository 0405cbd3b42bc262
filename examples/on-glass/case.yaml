# A gold sphere 4 nm from glass, lit from the air. Needs Gmsh.
geometry: geometry.geo
unit: nm
wavelength: 550
accuracy: 1e-3
background:
  layers:
    - {name: air, epsilon: 1, top: 0}
    - {name: glass, index: 1.52}
materials:
  particle: {index: 0.43, extinction: 2.455}
