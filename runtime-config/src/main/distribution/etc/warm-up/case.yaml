# The first run solves this, to record which classes a solve loads.
geometry: mesh.msh
unit: m
wavenumber: 1
materials:
  big: {epsilon: 2}
  small: {epsilon: 4}
