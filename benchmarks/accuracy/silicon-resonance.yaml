geometry: sphere.geo
unit: nm
wavelength: 786
mesh: {parameters: {r: 150}}
materials: {core: {index: 3.69, extinction: 0.0065}}
