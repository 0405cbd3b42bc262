# A lossy core in a shell, with no junction. Needs Gmsh.
geometry: geometry.geo
unit: m
wavenumber: 3
materials:
  shell: {epsilon: 2}
  core: {epsilon: 4-1i}
