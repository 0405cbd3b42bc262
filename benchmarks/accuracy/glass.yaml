geometry: sphere.geo
wavenumber: 2
materials: {core: {index: 1.5}}
