geometry: sphere.geo
wavenumber: 1.5
materials: {core: pec}
