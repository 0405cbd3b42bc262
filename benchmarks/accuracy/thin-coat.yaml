geometry: sphere.geo
unit: nm
wavelength: 520
mesh: {parameters: {r: 50, t: 1}}
materials: {core: {index: 0.6, extinction: 2.1}, coat: {index: 1.45}}
