
// The near field on planes, with the outline of the model where they cut it.

const FIELD_VALUES = [['|E|', 'V/m'], ['|H|', 'A/m'], ['Re Ex', 'V/m'], ['Re Ey', 'V/m'], ['Re Ez', 'V/m']];
const SLICE_PIXELS = 880;

function showSlices(slices, model, mesh) {
  const {section, controls} = panel('slices', 'Near field');
  const canvas = element('canvas', {className: 'slice'});
  const scale = element('div', {className: 'scale'});
  const caption = hint('');
  section.append(canvas, scale, caption);
  const labels = runLabels(slices).map((label, i) => `${label}, ${planeName(slices[i])}`);
  const choice = menu(controls, 'run', labels, draw);
  const field = menu(controls, 'field', FIELD_VALUES.map(([name]) => name), draw);
  draw();

  function draw() {
    const slice = slices[choice.selectedIndex];
    const all = unpack(slice.values, Float32Array);
    const values = all.filter((_, i) => i % FIELD_VALUES.length === field.selectedIndex);
    // The few largest values, as beside a dipole or a corner, would leave the rest dark.
    const sizes = values.map(Math.abs).filter(Number.isFinite).sort();
    const top = sizes[Math.ceil(0.995 * (sizes.length - 1))] ?? 0;
    const signed = field.selectedIndex > 1;
    const colourOf = value => signed ? colourAt(SIGNED, 0.5 + value / (2 * top || 1)) : colourAt(RISING, value / top);
    const project = paintSlice(canvas, slice, values, colourOf);
    outline(canvas.getContext('2d'), project, slice, model, mesh, signed ? '#1c2633' : '#fff');
    showScale(scale, signed ? SIGNED : RISING, signed ? number(-top, 3) : '0', `${number(top, 3)} ${FIELD_VALUES[field.selectedIndex][1]}`);
    const point = vector => `(${vector.map(part => number(part)).join(', ')})`;
    caption.textContent = `From ${point(slice.origin)} m, by ${point(slice.u)} m to the right and ${point(slice.v)} m upwards. `
      + `The largest magnitude is ${number(sizes.at(-1), 3)}.`;
  }
}

function planeName({origin, u, v}) {
  const normal = unit(cross(u, v));
  const axis = normal.findIndex(part => Math.abs(part) > 1 - 1e-9);
  return axis < 0 ? `through (${origin.map(part => number(part, 3))})` : `${'xyz'[axis]} = ${quantity(origin[axis], 'm', 4)}`;
}

// Gives the map from an offset in the plane to a pixel.
function paintSlice(canvas, {u, v, width, height}, values, colourOf) {
  const image = new ImageData(width, height);
  values.forEach((value, i) => Number.isFinite(value) && image.data.set([...colourOf(value), 255], 4 * i));
  const samples = element('canvas', {width, height});
  samples.getContext('2d').putImageData(image, 0, 0);
  const right = unit(u);
  const up = unit(cross(cross(u, v), u));
  const [wide, lean, high] = [dot(u, right), dot(v, right), dot(v, up)];
  const zoom = SLICE_PIXELS / Math.max(wide + Math.abs(lean), high);
  Object.assign(canvas, {width: Math.ceil(zoom * (wide + Math.abs(lean))), height: Math.ceil(zoom * high)});
  const left = zoom * Math.max(0, -lean);
  const pen = canvas.getContext('2d');
  pen.setTransform(zoom * wide, 0, zoom * lean, -zoom * high, left, zoom * high);
  pen.drawImage(samples, 0.5, 0.5, width - 1, height - 1, 0, 0, 1, 1);
  pen.resetTransform();
  return offset => [left + zoom * dot(offset, right), zoom * (high - dot(offset, up))];
}

function outline(pen, project, {origin, u, v}, model, {vertices, corners}, colour) {
  const normal = unit(cross(u, v));
  const shift = origin.map((part, axis) => (model.low[axis] + model.high[axis]) / 2 - part);
  const offsets = Array.from({length: vertices.length / 3}, (_, i) => shift.map((part, axis) => part + model.radius * vertices[3 * i + axis]));
  const heights = offsets.map(offset => dot(offset, normal));
  for (let first = 0; first < corners.length; first += 3) {
    let started = false;
    for (let k = 0; k < 3; k++) {
      const from = corners[first + k];
      const to = corners[first + (k + 1) % 3];
      if ((heights[from] > 0) === (heights[to] > 0)) continue;
      const share = heights[from] / (heights[from] - heights[to]);
      const pixel = project(offsets[from].map((part, axis) => part + share * (offsets[to][axis] - part)));
      pen[started ? 'lineTo' : 'moveTo'](...pixel);
      started = true;
    }
  }
  // An interface meets a plane that is not level in a line.
  const level = cross(normal, [0, 0, 1]);
  const rise = cross(level, normal);
  for (const {top} of rise[2] > 1e-9 ? (model.layers ?? []).slice(0, -1) : []) {
    const reach = Math.hypot(...u) + Math.hypot(...v);
    const end = side => project(rise.map((part, axis) => part * (top - origin[2]) / rise[2] + side * reach * unit(level)[axis]));
    pen.moveTo(...end(-1));
    pen.lineTo(...end(1));
  }
  Object.assign(pen, {strokeStyle: colour, lineWidth: 2, lineCap: 'round'}).stroke();
}
