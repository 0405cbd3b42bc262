geometry: patch.geo
unit: mm
order: 3
mesh: {size: 8}
frequency: {from: 2.25 GHz, to: 2.37 GHz, count: 61}
sweep: {adaptive: 1e-3}
background:
  layers:
    - {name: ground, pec: true, top: 0}
    - {name: board, epsilon: 2.33, top: 3.175}
    - {name: air, epsilon: 1}
materials: {metal: pec}
ports: [{voltage-gap: {position: [-17.5, 0, 0], direction: [0, 0, 1]}}]
