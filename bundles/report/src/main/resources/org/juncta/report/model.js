
// The model's panel: which domains and layers show, and where they are cut.

const PLANE_COLOUR = [110, 190, 185];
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
  return [{...model, low, high, radius, cells: shifts.length, ownCell: d3.least(shifts, shift => Math.hypot(...shift))}, {
    vertices: repeated(vertices, (value, cell, i) => (value * model.radius + shifts[cell][i % 3]) / radius),
    corners: repeated(corners, (value, cell) => value + cell * vertices.length / 3),
    sides: repeated(sides, value => value), marks: repeated(marks, value => value),
  }];
}

function checkbox(parent, onchange, ...label) {
  const box = element('input', {type: 'checkbox', checked: true, onchange});
  parent.append(element('label', {}, box, ...label));
  return box;
}

// `runShown` gives {entry, caption, note, landmarks}, and `only` if the panel is about one of the entry's values.
function showModel(id, title, ownModel, ownMesh, runShown = () => ({})) {
  const [model, mesh] = ownModel.lattice ? tiled(ownModel, ownMesh) : [ownModel, ownMesh];
  const canvas = element('canvas', {tabIndex: 0, ariaLabel: 'The model in three dimensions'});
  const gl = canvas.getContext('webgl2', {preserveDrawingBuffer: true});
  if (!gl) {
    runShown();
    const {section} = panel(id, title);
    section.append(hint('This browser offers no WebGL 2, which the model needs. currents.vtu shows it in ParaView.'));
    return section;
  }
  const {surfaces = [], layers = []} = model;
  const planes = interfacePlanes(model, layers);
  const depths = nesting(mesh, model.domains.length);
  const opening = runShown();
  const viewer = new Viewer(gl, mesh.vertices, mesh.corners, planes, firstView(model, mesh, planes, opening));
  const figure = new Figure(id, title, compose);
  const update = () => figure.update();
  const switches = element('div', {className: 'controls tools domains'});
  const layerTable = element('div', {className: 'scroll short layers'});
  const extent = plus(model.high, model.low, -1);
  figure.holder.classList.add('stage');
  figure.holder.append(canvas);
  figure.tools.after(switches);
  const soundFaces = model.isDefective && checkbox(switches, update, 'Faces without defects');
  const boxes = model.domains.map((name, domain) => domain ? checkbox(switches, update, name) : {checked: false});
  const interfaces = planes.length && checkbox(switches, update, 'Interfaces');
  if (!opening.only) figure.section.append(layerTable, hint(describeModel(model, extent)), element('p', {className: 'hint screen'}, 'Drag to turn, shift-drag to move, click and scroll to zoom, double-click to reset.'));
  update();
  viewer.onmove = () => figure.draw();
  addViewTools(figure.tools, viewer, scaled(extent, 0.5 / model.radius), model.isDefective ? 'Defects' : model.junctionCount && 'Junctions', depths.some(depth => depth > 1));
  return figure.section;

  function compose(choose) {
    const {entry, caption, note, landmarks = [], only} = runShown();
    const hasResidual = mesh.marks.some((_, triangle) => !isFreeSheet(mesh, triangle));
    const values = SURFACE_VALUES.filter(({key}) => entry?.[key]?.[0] > 0 && (key !== 'residual' || hasResidual));
    const colouring = choose('colour', only ? SURFACE_VALUES.filter(({key}) => key === only) : [{label: 'Domains'}, ...values, ...surfaces.map(([name, members]) => ({label: `Surface ${name}`, members}))]);
    const shown = boxes.map(box => box.checked);
    const {colourOf, legend, scale} = colouring.key ? byValue(colouring, entry[colouring.key], mesh)
      : colouring.members ? bySurface(colouring) : byDomain(model, mesh, shown, depths, entry?.media);
    viewer.showsPlanes = interfaces?.checked;
    viewer.hasScale = Boolean(scale);
    viewer.paint(...cornerColours(mesh, shown, colourOf, soundFaces && !soundFaces.checked));
    layerTable.replaceChildren(...layers.length ? [listLayers(layers, entry?.layers)] : []);
    const redEdges = () => viewer.junctions && (model.isDefective || model.junctionCount) ? [{label: model.isDefective ? 'Defects' : 'Junction edges', colour: '#e00d40', dash: 'none'}] : [];
    return {note, caption, chart: () => ({
      height: VIEW_HEIGHT, legend: [...legend, ...redEdges()], backdrop: factor => viewer.picture(factor),
      nodes: [
        clipped(shape('rect', {width: WIDTH, height: VIEW_HEIGHT}), viewer.showsPlanes && drawLayerNames(planes, viewer), drawLandmarks(landmarks, model, viewer)),
        triad(44, VIEW_HEIGHT - 44, viewer.frame()), scale && colourBar(WIDTH - 80, 50, VIEW_HEIGHT - 50, RISING, [0, scale.largest], scale.title),
      ],
    })};
  }
}

// Takes in the model, its interfaces and the landmarks near it. A panel about one place faces that.
function firstView(model, {vertices}, planes, {landmarks = [], only}) {
  const points = landmarks.filter(({point}) => point).map(({point}) => inBall(model, point));
  const own = d3.max(d3.range(0, vertices.length, 3), i => Math.hypot(vertices[i], vertices[i + 1], vertices[i + 2]));
  const reach = Math.min(FARTHEST_PLANE, d3.max([planes.length ? 1.25 : 1.08 * own, ...points.map(point => 1.1 * Math.hypot(...point))]));
  const [x, y, z] = only ? points[0] : [-0.63, -0.78, 1];
  return {azimuth: Math.atan2(y, x), elevation: only ? (z < 0 ? -0.7 : 0.7) : 0.45, zoom: 1 / reach};
}

function describeModel({cells, triangleCount, junctionCount, isDefective}, extent) {
  return `${cells ? `${cells} cells, ` : ''}${extent.map(size => number(size / LENGTH.size)).join(' × ')} ${LENGTH.name}; `
    + `${triangleCount.toLocaleString('en')} triangles${cells ? ' in each' : ''}${isDefective ? '' : `; ${junctionCount} junction edges`}.`
    + (cells ? ' Bodies that go on are open at the outer walls.' : '');
}

// Those near enough to show, in the viewer's coordinates.
function interfacePlanes(model, layers) {
  return d3.pairs(layers, (below, above) => ({
    z: inBall(model, [0, 0, below.top])[2], below: below.name, above: above.name, colour: below.isGround || above.isGround ? GROUND_COLOUR : PLANE_COLOUR,
  })).filter(({z}) => Math.abs(z) <= FARTHEST_PLANE);
}

// From the top down.
function listLayers(layers, media) {
  const rows = layers.map(({name, top}, i) => [
    name, ...media ? [media[i]] : [],
    i === 0 ? `z < ${distance(top)}` : i === layers.length - 1 ? `z > ${distance(layers[i - 1].top)}` : `${distance(layers[i - 1].top)} < z < ${distance(top)}`,
  ]);
  return table(['Layer', ...media ? ['Medium'] : [], 'Place'], rows.reverse());
}

// A model with a domain inside another opens cut in half.
function addViewTools(tools, viewer, halfExtent, redEdges, isNested) {
  const sides = ['y <', 'y >', 'x <', 'x >', 'z >', 'z <'];
  const update = () => {
    const side = sides[cut.selectedIndex];
    const axis = 'xyz'.indexOf(side[0]);
    viewer.clip = [0, 0, 0, (1.001 - 2 * depth.value) * halfExtent[axis] + 1e-5];
    viewer.clip[axis] = side.endsWith('>') ? 1 : -1;
    viewer.lines = lines.checked;
    viewer.junctions = junctions.checked;
    viewer.move();
  };
  const cut = element('select', {name: 'side', ariaLabel: 'side of the cut', onchange: update}, ...sides.map(side => element('option', {}, `Cut from ${side.endsWith('>') ? '+' : '−'}${side[0]}`)));
  const depth = element('input', {type: 'range', name: 'depth', ariaLabel: 'depth of the cut', max: 1, step: 0.002, value: isNested ? 0.5 : 0, oninput: update});
  tools.append(cut, depth);
  const lines = checkbox(tools, update, 'Mesh');
  const junctions = redEdges ? checkbox(tools, update, redEdges) : {checked: false};
  update();
}
