geometry: disc.geo
wavenumber: 0.25
materials: {disc: pec}
