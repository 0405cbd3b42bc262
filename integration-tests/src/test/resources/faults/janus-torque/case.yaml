geometry: janus.geo
unit: nm
wavelength: 700
background: {index: 1.331}
materials:
  core: {epsilon: 14.23-0.079i}
  cap: {epsilon: -16.5-1.06i}
sources:
  - plane-wave: {direction: [1,0,0], polarisation: [0,1,0]}
  - plane-wave: {direction: [0,0,1], polarisation: [0.70710678, 0.70710678i, 0]}
  - plane-wave: {direction: [0,0,-1], polarisation: [0.70710678, 0.70710678i, 0]}
outputs: {report: false, currents: false, absorption: , force: {about: [0,0,0]}}
mesh: {parameters: {h: 22}}
