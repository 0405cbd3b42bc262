# A metal film with holes on glass, lit through the glass.
geometry: holes.geo
unit: nm
wavelength: 700
order: 2
mesh: {size: 120}
lattice: [[500,0],[250,433.013]]
materials: {film: {epsilon: -16-1.1i}}
background: {layers: [{epsilon: 1, top: 0}, {index: 1.5}]}
sources: [{plane-wave: {theta: 160, phi: 10, polarisation: p}}]
