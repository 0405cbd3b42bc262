# A gold sphere in a glass shell, in water. Needs Gmsh.
geometry: geometry.geo
unit: nm
wavelength: {from: 460 nm, to: 660 nm, count: 5}
background: {index: 1.333}
materials:
  glass: {index: 1.46}
  gold:
    drude: {plasma: 7.8722 eV, damping: 0.053 eV}
    lorentz:
      - {strength: 11.363, resonance: 0.415 eV, damping: 0.241 eV}
      - {strength: 1.1836, resonance: 0.830 eV, damping: 0.345 eV}
      - {strength: 0.65677, resonance: 2.969 eV, damping: 0.870 eV}
      - {strength: 2.6455, resonance: 4.304 eV, damping: 2.494 eV}
      - {strength: 2.0148, resonance: 13.32 eV, damping: 2.214 eV}
