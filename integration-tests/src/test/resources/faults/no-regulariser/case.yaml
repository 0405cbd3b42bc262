geometry: ../ball.msh
wavenumber: 0.001
regulariser: none
materials: {ball: {epsilon: 4-1i}}
