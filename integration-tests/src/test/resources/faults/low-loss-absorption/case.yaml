geometry: ../ball.msh
wavenumber: 1
materials: {ball: {epsilon: 4-1e-6i}}
