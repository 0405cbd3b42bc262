# The first release solved this by ql. It left killed/ when stopped in the second frequency, ended/
# from a run of the first two, and rcs.csv from a run of all three.
geometry: mesh.msh
unit: m
wavenumber: [0.8, 1, 1.2]
materials:
  big: {epsilon: 12}
  small: {epsilon: -17-1.2i}
solver: {tolerance: 1e-6, checkpoint-seconds: 0}
outputs: {rcs: {theta: [0, 60, 120, 180], phi: 0}, currents: false, report: false}
