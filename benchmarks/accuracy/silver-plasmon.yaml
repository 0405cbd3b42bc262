geometry: sphere.geo
unit: nm
wavelength: 360
mesh: {parameters: {r: 20}}
materials: {core: {epsilon: -2.3-0.25i}}
