geometry: tidy.geo
wavenumber: 3
materials: {"*": {epsilon: 4}}
mesh: {size: 0.09}
