geometry: sphere.geo
unit: nm
wavelength: 700
mesh: {parameters: {r: 50, t: 12}}
materials: {core: {index: 1.45}, coat: {epsilon: -16.5-1.06i}}
