geometry: ../ball.msh
unit: nm
wavelength: 630 nm
materials: {ball: {epsilon: 4}}
sources:
 - dipole: {position: [0,0,0], moment: [1e-29,0,0]}
 - dipole: {position: [2,0,0], moment: [1e-29,0,0]}
outputs: {report: false}
