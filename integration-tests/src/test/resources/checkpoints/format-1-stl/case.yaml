geometry: cube.stl
wavenumber: [0.02, 0.04]
materials: {"*": {epsilon: 3}}
mesh: {size: 8}
formulation: classic
outputs: {rcs: {theta: [0, 90, 180], phi: 0}, report: false}
