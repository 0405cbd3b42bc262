# The cap is vacuum, so this junction has unlike materials and an exact answer.
geometry: capped.geo
wavenumber: 1.5
materials: {core: {epsilon: 4-1i}, cap: {epsilon: 1}}
