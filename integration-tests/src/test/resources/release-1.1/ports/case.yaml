geometry: mesh.msh
unit: m
frequency: {from: 280 MHz, to: 320 MHz, count: 9}
sweep: {adaptive: 1e-4}
materials: {wire: pec}
ports:
  - {name: left, voltage-gap: {position: [0, 0, 0], direction: [0, 0, 1]}}
  - {name: right, voltage-gap: {position: [0.25, 0, 0], direction: [0, 0, 1]}, impedance: 30+20i}
loads:
  - {gap: {position: [0, 0, 0], direction: [0, 0, 1]}, resistance: 5, inductance: 4 nH}
outputs: {antenna: {theta: 90, phi: 0}, rcs: false, currents: false, report: false}
