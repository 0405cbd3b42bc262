# Problem IIIB of the Austin RCS benchmark suite: an almond of resin.
geometry: almond.geo
unit: mm
frequency: 2.58 GHz
order: 2
materials:
  tip: {epsilon: 2.96-0.0963i}
  tail: {epsilon: 2.96-0.0963i}
solver: {tolerance: 1e-3}
outputs:
  monostatic: {theta: 90, phi: {from: 0, to: 180, step: 0.5}}
