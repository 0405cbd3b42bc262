geometry: spheroid.geo
wavenumber: 1e-3
materials: {body: {epsilon: -5-1i}}
