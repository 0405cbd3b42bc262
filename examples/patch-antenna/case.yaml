# A patch antenna for 2.4 GHz. Needs Gmsh.
geometry: geometry.geo
unit: mm
frequency: {from: 2.3 GHz, to: 2.6 GHz, step: 2 MHz}
sweep: {adaptive: 1e-3}
order: 2
materials:
  board: {epsilon: 3.38, loss-tangent: 0.001}
  patch: pec
  ground: pec
  probe: pec
ports:
  - {name: feed, voltage-gap: {curve: foot, direction: [0, 0, 1], width: 1.524}, impedance: 50}
outputs:
  antenna: {theta: {from: 0, to: 180, step: 15}, phi: [0, 90]}
  resonances:
  currents: false
