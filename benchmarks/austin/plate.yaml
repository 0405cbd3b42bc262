# Problem IID of the Austin RCS benchmark suite: a plate of absorber, 1.5 mm thick.
geometry: plate.geo
unit: mm
frequency: 2.56 GHz
materials:
  front: {epsilon: 17.0-0.353i, mu: 3.33-1.72i}
solver: {tolerance: 1e-3}
outputs:
  monostatic: {theta: 90, phi: {from: 0, to: 90, step: 0.25}}
