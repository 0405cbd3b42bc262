geometry: mesh.msh
unit: nm
wavelength: [900, 1200]
order: 2
materials: {ball: {epsilon: 4-0.3i}}
outputs: {rcs: {theta: [0, 60, 150], phi: 30}, error-estimate: true, currents: false, report: false}
