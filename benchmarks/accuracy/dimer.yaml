geometry: dimer.geo
unit: nm
wavelength: 650
background: {index: 1.33}
materials: {metal: {index: 0.15557, extinction: 3.60244}}
outputs: {near-field: {points: [[0, 0, 0]]}}
