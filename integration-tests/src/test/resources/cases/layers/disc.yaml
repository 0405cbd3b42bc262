geometry: disc.geo
unit: nm
wavelength: 700
background: {layers: [{name: air, epsilon: 1, top: 0}, {name: glass, index: 1.5}]}
materials: {disc: {index: 2.4, extinction: 0.5}}
