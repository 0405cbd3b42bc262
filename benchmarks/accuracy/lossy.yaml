geometry: sphere.geo
wavenumber: 1.5
materials: {core: {epsilon: 4-1i}}
