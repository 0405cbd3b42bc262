geometry: ../../examples/split-sphere/geometry.geo
wavenumber: 2
mesh: {parameters: {h: 0.8}}
materials: {"*": {epsilon: 3-0.3i}}
