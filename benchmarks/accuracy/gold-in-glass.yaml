geometry: sphere.geo
unit: nm
wavelength: 550
mesh: {parameters: {r: 40}}
background: {index: 1.5}
materials: {core: {index: 0.43, extinction: 2.455}}
