geometry: ../ball.msh
wavenumber: 0.03
materials: {ball: {epsilon: 4}}
outputs: {cross-sections: false, force: {}, t-matrix: {order: 1}}
