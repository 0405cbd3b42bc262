
// The near field on planes, with the outline of the model where they cut it.

const FIELD_VALUES = [['|E|', 'V/m'], ['|H|', 'A/m'], ['Re Ex', 'V/m'], ['Re Ey', 'V/m'], ['Re Ez', 'V/m']]
  .map(([label, unitName], column) => ({label, unitName, column, isSigned: column > 1}));
const FIELD_DECIBELS = 40;

function showSlices(mesh) {
  if (!DATA.slices?.entries.length) return;
  const outlines = new Map();
  showFigure('near-field', 'Near field', choose => {
    const {entry, note, caption} = shownOf(DATA.slices, 'near-field.csv');
    const plane = choose('plane', entry.planes.map((own, i) => ({...own, i, name: planeName(own), label: `${i + 1}: ${planeName(own)}`})));
    const field = choose('field', FIELD_VALUES);
    const inDecibels = choose('scale', field.isSigned ? ['Linear'] : ['Linear', 'dB']) === 'dB';
    const linear = unpack(plane.values, Float32Array).filter((_, i) => i % FIELD_VALUES.length === field.column);
    // The few largest values, as beside a dipole or a corner, would leave the rest dark.
    const sizes = linear.map(Math.abs).filter(Number.isFinite).sort();
    const top = sizes[Math.ceil(0.995 * (sizes.length - 1))] || 1;
    const level = value => inDecibels ? 20 * Math.log10(value) : value;
    const range = inDecibels ? [level(top) - FIELD_DECIBELS, level(top)] : [field.isSigned ? -top : 0, top];
    if (!outlines.has(plane.i)) outlines.set(plane.i, outline(plane, DATA.model, mesh));
    return {
      note: `${note} The largest magnitude is ${number(sizes.at(-1), 3)} ${field.unitName}.`,
      caption: `${plane.name} · ${caption}`,
      chart: fieldMap(plane, Array.from(linear, level), outlines.get(plane.i), {range, isSigned: field.isSigned, title: titled(field.label, (inDecibels ? 'dB ' : '') + field.unitName)}),
    };
  });
}

function planeName({origin, u, v}) {
  const normal = axisName(unit(cross(u, v)))?.slice(1);
  return normal ? `${normal} = ${distance(origin['xyz'.indexOf(normal)])}` : `Plane from ${position(origin)}`;
}

// A side's own coordinate if it lies along an axis, and else the distance from the plane's corner.
function planeAxis(direction, origin, otherwise) {
  const name = axisName(direction)?.slice(1);
  const [start, sign] = name ? [origin['xyz'.indexOf(name)], Math.sign(d3.sum(direction))] : [0, 1];
  return {title: titled(name ?? otherwise, LENGTH.name), of: metres => (start + sign * metres) / LENGTH.size};
}

function fieldMap({origin, u, v, width, height}, values, segments, {range, isSigned, title}) {
  const stops = isSigned ? SIGNED : RISING;
  const image = new ImageData(width, height);
  values.forEach((value, i) => Number.isNaN(value) || image.data.set([...colourAt(stops, (value - range[0]) / (range[1] - range[0])), 255], 4 * i));
  const samples = element('canvas', {width, height});
  samples.getContext('2d').putImageData(image, 0, 0);
  const right = unit(u);
  const up = unit(cross(cross(u, v), u));
  const [wide, lean, high] = [dot(u, right), dot(v, right), dot(v, up)];
  const [across, upwards] = [planeAxis(right, origin, 'Along u'), planeAxis(up, origin, 'Across u')];
  const zoom = Math.min(370 / (wide + Math.abs(lean)), 330 / high);
  // A narrow strip is stretched, to leave room for its ticks.
  const [boxWidth, boxHeight] = [wide + Math.abs(lean), high].map(size => Math.max(90, zoom * size));
  const left = 70 + (370 - boxWidth) / 2;
  const x = axis(across.title, [Math.min(0, lean), wide + Math.max(0, lean)].map(across.of), [left, left + boxWidth], {count: boxWidth / 65});
  const y = axis(upwards.title, [0, high].map(upwards.of), [12 + boxHeight, 12], {count: boxHeight / 55});
  const place = offset => [x.at(across.of(dot(offset, right))), y.at(upwards.of(dot(offset, up)))];
  const corner = place([0, 0, 0]);
  const [step, rise] = [scaled(u, 1 / (width - 1)), scaled(v, 1 / (height - 1))].map(offset => plus(place(offset), corner, -1));
  const pointAt = i => plus(plus(origin, u, i % width / (width - 1)), v, Math.floor(i / width) / (height - 1));
  const url = samples.toDataURL();
  return () => ({
    height: y.start + 46,
    nodes: [
      clipped(shape('path', {d: pathThrough([[0, 0, 0], u, plus(u, v), v].map(place))}),
        bitmap(url, {x: -0.5, y: -0.5, width, height, transform: `matrix(${[...step, ...rise, ...corner]})`}),
        shape('path', {d: pathThrough(segments.flatMap(ends => [...ends.map(place), null])), fill: 'none', stroke: isSigned ? INK : '#fff', 'stroke-linecap': 'round'})),
      frame(x, y), colourBar(x.end + 16, y.end, y.start, stops, range, title),
    ],
    table: () => [[...[...'xyz'].map(name => titled(name, LENGTH.name)), title], ...values.map((value, i) => [...pointAt(i).map(part => +(part / LENGTH.size).toFixed(12)), single(value)])],
    read: ([pixel, down]) => {
      const line = (down - corner[1]) / rise[1];
      const [column, row] = [(pixel - corner[0] - line * rise[0]) / step[0], line].map(Math.round);
      const isInside = column >= 0 && column < width && row >= 0 && row < height;
      return isInside ? `${title}: ${number(values[row * width + column])} at ${position(pointAt(row * width + column))}` : '';
    },
  });
}

// Where the mesh and the layers' interfaces meet a plane, as pairs of offsets from its corner.
function outline({origin, u, v}, model, {vertices, corners}) {
  const normal = unit(cross(u, v));
  const shift = plus(centreOf(model), origin, -1);
  const offsets = Array.from({length: vertices.length / 3}, (_, i) => shift.map((part, axis) => part + model.radius * vertices[3 * i + axis]));
  // Just off the plane, so that a sheet that lies in it does not show its rounding.
  const heights = offsets.map(offset => dot(offset, normal) - 1e-6 * model.radius);
  const segments = [];
  const inPlane = new Map();
  for (let first = 0; first < corners.length; first += 3) {
    const edges = [0, 1, 2].map(k => [corners[first + k], corners[first + (k + 1) % 3]]);
    const crossing = edges.filter(([from, to]) => (heights[from] > 0) !== (heights[to] > 0));
    if (crossing.length) {
      segments.push(crossing.map(([from, to]) => plus(offsets[from], plus(offsets[to], offsets[from], -1), heights[from] / (heights[from] - heights[to]))));
    } else if (edges.every(([from]) => Math.abs(heights[from]) < 2e-6 * model.radius)) {
      // Of faces in the plane, only the rim is left.
      for (const edge of edges) inPlane.delete(`${d3.sort(edge)}`) || inPlane.set(`${d3.sort(edge)}`, edge.map(vertex => offsets[vertex]));
    }
  }
  // An interface meets a plane that is not level in a line.
  const level = cross(normal, [0, 0, 1]);
  const rise = cross(level, normal);
  const reach = Math.hypot(...u) + Math.hypot(...v);
  const interfaces = (rise[2] > 1e-9 ? model.layers.slice(0, -1) : [])
    .map(({top}) => [-reach, reach].map(side => plus(scaled(rise, (top - origin[2]) / rise[2]), unit(level), side)));
  return [...segments, ...inPlane.values(), ...interfaces];
}
