
// The model's panel: what colours the triangles, which domains show, and where they are cut.

const SURFACE_VALUES = [['Electric current |j|', ' A/m'], ['Magnetic current |m|', ' V/m'], ['Extinction residual', ''], ['Estimated error', '']];
const SHEET = 8;
const FED = 16;
const FAULTY = 32;
const SHEET_COLOUR = [200, 204, 212];
const MARKED_COLOUR = [255, 205, 40];
const PLANE_COLOUR = [70, 150, 220];
const GROUND_COLOUR = [90, 90, 100];
const FARTHEST_PLANE = 2.5;
const MOST_TILED = 200000;

function unpackMesh(model) {
  return {
    vertices: unpack(model.vertices, Float32Array), corners: unpack(model.corners, Int32Array),
    sides: unpack(model.sides, Int32Array), marks: unpack(model.marks, Uint8Array),
  };
}

// A few cells of a lattice, scaled into the unit ball again. Fewer are drawn of a large mesh.
function tiled(model, {vertices, corners, sides, marks}) {
  const [first, second] = model.lattice;
  const across = 9 * marks.length <= MOST_TILED ? 3 : 2;
  const along = Math.min(Math.round(across * Math.hypot(...second) / Math.hypot(...first)), Math.max(across, Math.floor(MOST_TILED / marks.length / across)), 4 * across);
  const shifts = Array.from({length: along * across}, (_, i) =>
    first.map((part, axis) => part * (i % along - (along - 1) / 2) + second[axis] * (Math.floor(i / along) - (across - 1) / 2)));
  const margins = [0, 1, 2].map(axis => Math.max(...shifts.map(shift => shift[axis])));
  const low = model.low.map((end, axis) => end - margins[axis]);
  const high = model.high.map((end, axis) => end + margins[axis]);
  const radius = Math.hypot(...high.map((end, axis) => end - low[axis])) / 2;
  const repeated = (own, value) => own.constructor.from({length: own.length * shifts.length}, (_, i) => value(own[i % own.length], Math.floor(i / own.length), i));
  return [{...model, low, high, radius, cells: shifts.length}, {
    vertices: repeated(vertices, (value, cell, i) => (value * model.radius + shifts[cell][i % 3]) / radius),
    corners: repeated(corners, (value, cell) => value + cell * vertices.length / 3),
    sides: repeated(sides, value => value), marks: repeated(marks, value => value),
  }];
}

function domainColour(domain) {
  const hex = PALETTE[(domain - 1) % PALETTE.length];
  return [1, 3, 5].map(at => 50 + 0.85 * parseInt(hex.slice(at, at + 2), 16));
}

function checkbox(parent, onchange, ...label) {
  const box = element('input', {type: 'checkbox', checked: true, onchange});
  parent.append(element('label', {}, box, ...label));
  return box;
}

function showModel(ownModel, ownMesh) {
  const [model, mesh] = ownModel.lattice ? tiled(ownModel, ownMesh) : [ownModel, ownMesh];
  const {section, controls} = panel('model', 'Model');
  const canvas = element('canvas', {tabIndex: 0, ariaLabel: 'The model in three dimensions'});
  const overlay = element('canvas');
  const gl = canvas.getContext('webgl2', {preserveDrawingBuffer: true});
  if (!gl) {
    section.append(hint('This browser offers no WebGL 2, which the model needs. currents.vtu shows it in ParaView.'));
    return;
  }
  const tools = element('div', {className: 'controls'});
  const scale = element('div', {className: 'scale'});
  const legend = element('div', {className: 'controls domains'});
  const extent = model.high.map((high, axis) => high - model.low[axis]);
  const length = prefixed(Math.max(...extent), 'm');
  section.append(tools, element('div', {className: 'stage'}, canvas, overlay), scale, legend,
    hint((model.cells ? `${model.cells} cells, ` : '') + `${extent.map(size => number(size / length.size)).join(' × ')} ${length.name}; `
      + `${model.triangleCount.toLocaleString('en')} triangles${model.cells ? ' in each' : ''}; `
      + (model.isDefective ? 'defects are outlined in red. ' : `${model.junctionCount} junction edges${model.junctionCount ? ', in red' : ''}. `)
      + (model.cells ? 'Bodies that go on are open at the outer walls. ' : '')
      + (mesh.marks.some(mark => mark & FED) ? 'Feeds are yellow. ' : '')
      + (mesh.marks.some(mark => mark & SHEET) ? 'Conducting sheets are grey. ' : '')
      + 'Drag to turn, shift-drag to move, click and scroll to zoom, double-click to reset.'));

  const {pictures = [], surfaces = [], layers = []} = model;
  const viewer = new Viewer(gl, overlay, mesh.vertices, mesh.corners, interfacePlanes(model, layers));
  const layerMedia = layers.length ? showLayers(legend, layers, viewer) : [];
  const run = menu(controls, 'run', runLabels(pictures), paint);
  const offered = SURFACE_VALUES.slice(0, pictures.length && Math.min(...pictures.map(picture => picture.values.length)));
  const colouring = menu(controls, 'colour', ['Domains', ...offered.map(([name]) => name), ...surfaces.map(([name]) => `Surface ${name}`)], paint);
  const soundFaces = model.isDefective && checkbox(legend, paint, 'Faces without defects');
  const media = model.domains.map(() => element('span', {className: 'medium'}));
  const boxes = model.domains.map((name, domain) => {
    if (domain === 0) return {checked: false};
    const swatch = element('span', {className: 'swatch'});
    swatch.style.background = `rgb(${domainColour(domain)})`;
    return checkbox(legend, paint, swatch, element('b', {}, name), media[domain]);
  });
  addViewTools(tools, viewer, scaled(extent, 0.5 / model.radius), model.isDefective ? 'Defects' : 'Junctions');
  paint();

  function paint() {
    const picture = pictures[run.selectedIndex];
    media.forEach((span, domain) => span.textContent = picture?.media[domain] ?? '');
    layerMedia.forEach((span, layer) => span.textContent = picture.layers[layer]);
    const shown = boxes.map(box => box.checked);
    const colours = shown.map((_, domain) => domain && domainColour(domain));
    let colourOf = (triangle, near, far) => mesh.marks[triangle] & (FED | FAULTY) ? MARKED_COLOUR
      : mesh.marks[triangle] & SHEET || near === far ? SHEET_COLOUR : colours[shown[far] ? far : near];
    scale.replaceChildren();
    if (colouring.selectedIndex > offered.length) {
      const members = new Set(unpack(surfaces[colouring.selectedIndex - 1 - offered.length][1], Int32Array));
      colourOf = triangle => members.has(triangle) ? MARKED_COLOUR : SHEET_COLOUR;
    } else if (colouring.selectedIndex > 0) {
      const [largest, packed] = picture.values[colouring.selectedIndex - 1];
      const levels = unpack(packed, Uint8Array);
      const table = Array.from({length: 256}, (_, level) => colourAt(RISING, level / 255));
      colourOf = triangle => table[levels[triangle % levels.length]];
      showScale(scale, RISING, '0', number(largest, 3) + SURFACE_VALUES[colouring.selectedIndex - 1][1]);
    }
    viewer.paint(...cornerColours(mesh, shown, colourOf, soundFaces && !soundFaces.checked));
  }
}

// Those near enough to show, in the viewer's coordinates.
function interfacePlanes({low, high, radius}, layers) {
  return layers.slice(0, -1)
    .map((layer, i) => ({z: (layer.top - (low[2] + high[2]) / 2) / radius, colour: layer.isGround || layers[i + 1].isGround ? GROUND_COLOUR : PLANE_COLOUR}))
    .filter(({z}) => Math.abs(z) <= FARTHEST_PLANE);
}

// Lists them from the top down, and gives the places for their media.
function showLayers(legend, layers, viewer) {
  const media = layers.map(() => element('td'));
  const height = z => quantity(z, 'm', 4);
  const rows = layers.map(({name, top}, i) => element('tr', {}, element('th', {}, name), media[i],
    element('td', {}, i === 0 ? `z < ${height(top)}` : i === layers.length - 1 ? `z > ${height(layers[i - 1].top)}` : `${height(layers[i - 1].top)} < z < ${height(top)}`)));
  legend.after(element('table', {id: 'layers', className: 'figures'}, ...rows.reverse()));
  const box = checkbox(legend, () => {
    viewer.showsPlanes = box.checked;
    viewer.draw();
  }, 'Interfaces');
  return media;
}

function cornerColours({corners, sides, marks}, shown, colourOf, onlyFaulty) {
  const [fronts, backs] = [0, 1].map(() => new Uint8Array(4 * corners.length));
  for (let triangle = 0; triangle < marks.length; triangle++) {
    const behind = sides[2 * triangle];
    const front = sides[2 * triangle + 1];
    if (!shown[behind] && !shown[front] && behind !== front && !(marks[triangle] & SHEET)) continue;
    if (onlyFaulty && !(marks[triangle] & FAULTY)) continue;
    // A flat value comes from a triangle's last corner.
    const at = 12 * triangle + 8;
    fronts.set(colourOf(triangle, front, behind), at);
    backs.set(colourOf(triangle, behind, front), at);
    fronts[at + 3] = marks[triangle];
    backs[at + 3] = 1;
  }
  return [fronts, backs];
}

function addViewTools(tools, viewer, halfExtent, redEdges) {
  const sides = ['y <', 'y >', 'x <', 'x >', 'z >', 'z <'];
  const update = () => {
    const side = sides[cut.selectedIndex];
    const axis = 'xyz'.indexOf(side[0]);
    viewer.clip = [0, 0, 0, (1.001 - 2 * depth.value) * halfExtent[axis] + 1e-5];
    viewer.clip[axis] = side.endsWith('>') ? 1 : -1;
    viewer.lines = lines.checked;
    viewer.junctions = junctions.checked;
    viewer.draw();
  };
  const cut = menu(tools, 'side', sides.map(side => `Cut from ${side.endsWith('>') ? '+' : '−'}${side[0]}`), update);
  const depth = element('input', {type: 'range', name: 'depth', ariaLabel: 'depth of the cut', max: 1, step: 0.002, value: 0, oninput: update});
  tools.append(depth);
  const lines = checkbox(tools, update, 'Mesh');
  const junctions = checkbox(tools, update, redEdges);
}
