
// The SVG from which all figures are made. It has no style sheet, so that a saved one looks the same.

const WIDTH = 540;
const FONT = 'Helvetica, Arial, sans-serif';
const INK = '#1c2633';
const FAINT_INK = '#566273';
const GRID = '#dde2ea';
const ALARM = '#c81e1e';
const DASHES = ['none', '8 3', '2.5 2.5'];
const RULER = element('canvas').getContext('2d');
let clipCount = 0;

function shape(tag, attributes = {}, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, typeof value === 'number' ? +value.toFixed(4) : value);
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

// Centred on y. XML has no way to hold control characters.
function label(x, y, text, anchor = 'middle', more = {}) {
  const printable = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  return shape('text', {x, y: y + 0.35 * (more['font-size'] ?? 14), 'text-anchor': anchor, ...more}, printable);
}

// Readable on any ground. Not every program knows paint-order.
function haloed(x, y, text, anchor, more) {
  return [label(x, y, text, anchor, {...more, stroke: '#fff', 'stroke-width': 3, 'stroke-linejoin': 'round', 'aria-hidden': true}), label(x, y, text, anchor, more)];
}

const upright = (x, y, text) => label(x, y, text, 'middle', {transform: `rotate(-90 ${x} ${y})`});

function textWidth(text, size = 14) {
  RULER.font = `${size}px ${FONT}`;
  return RULER.measureText(text).width;
}

function shortened(text, width, size) {
  let letters = [...text].slice(0, 200);
  if (textWidth(text, size) <= width) return text;
  while (letters.length && textWidth(`${letters.join('')}…`, size) > width) letters = letters.slice(0, -1);
  return `${letters.join('')}…`;
}

const segment = (x1, y1, x2, y2, stroke, more) => shape('line', {x1, y1, x2, y2, stroke, ...more});

// A point that is null or not finite breaks the line.
function pathThrough(points) {
  const isDrawn = point => point?.every(Number.isFinite);
  return points.map((point, i) => isDrawn(point) ? (isDrawn(points[i - 1]) ? 'L' : 'M') + point.map(part => +part.toFixed(2)) : '').join('');
}

function arrow(from, to, colour) {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const size = Math.min(0.5, 9 / Math.hypot(dx, dy));
  const barb = side => [to[0] - size * (dx + 0.4 * side * dy), to[1] - size * (dy - 0.4 * side * dx)];
  const d = pathThrough([from, to, null, barb(1), to, barb(-1)]);
  return [['#fff', 4], [colour, 2]].map(([stroke, width]) => shape('path', {d, stroke, fill: 'none', 'stroke-width': width, 'stroke-linecap': 'round', 'stroke-linejoin': 'round'}));
}

function clipped(outline, ...nodes) {
  const id = `clip-${clipCount++}`;
  return [shape('clipPath', {id}, outline), shape('g', {'clip-path': `url(#${id})`}, nodes)];
}

function bitmap(url, attributes) {
  const image = shape('image', {preserveAspectRatio: 'none', ...attributes});
  image.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', url);
  return image;
}

// The marks of points, and of their entries in a legend.
const MARKS = {
  dot: (cx, cy, fill) => shape('circle', {cx, cy, r: 2.8, fill}),
  ring: (cx, cy, stroke) => shape('circle', {cx, cy, r: 3.2, fill: '#fff', stroke, 'stroke-width': 1.5}),
  cross: (x, y, stroke) => shape('path', {d: pathThrough([[x - 4, y - 4], [x + 4, y + 4], null, [x - 4, y + 4], [x + 4, y - 4]]), stroke, 'stroke-width': 2, class: 'cross'}),
  patch: (x, y, fill) => shape('rect', {x: x - 6, y: y - 6, width: 12, height: 12, fill}),
};

const superscript = power => [...String(power)].map(sign => '⁰¹²³⁴⁵⁶⁷⁸⁹'[sign] ?? '⁻').join('');

// Maps [low, high] onto the pixels [start, end]. If `log`, the values are powers of ten.
function axis(title, [low, high], [start, end], {log = false, step, count = 6} = {}) {
  // Rounding must not cost an end its tick.
  const slack = 1e-9 * Math.abs(high - low);
  const [from, to] = [Math.min(low, high) - slack, Math.max(low, high) + slack];
  let ticks = step ? d3.range(Math.ceil(from / step), Math.floor(to / step) + 1).map(i => i * step) : d3.ticks(from, to, count);
  if (log) ticks = high - low > 2 ? ticks.filter(Number.isInteger) : d3.cross(d3.range(low, high + 1), [1, 2, 5], (power, digit) => power + Math.log10(digit)).filter(tick => tick <= high);
  const largest = Math.max(Math.abs(low), Math.abs(high));
  const power = log || largest === 0 || (largest >= 1e-2 && largest < 1e6) ? 0 : Math.floor(Math.log10(largest));
  const factor = `10${superscript(power)}`;
  return {
    title: !power ? title : title.endsWith(')') ? title.replace(/\(([^(]*)$/, `(${factor} $1`) : `${title} (× ${factor})`,
    ticks: ticks.map(value => ({value, text: !log ? number(value / 10 ** power, 9) : high - low > 2 ? `10${superscript(value)}` : number(10 ** value, 1)})),
    start, end,
    at: value => start + (value - low) / (high - low) * (end - start),
    valueAt: pixel => low + (pixel - start) / (end - start) * (high - low),
  };
}

const leftMargin = y => 34 + d3.max([14, ...y.ticks.map(({text}) => textWidth(text, 13))]);
const boxOf = (x, y, more) => shape('rect', {x: x.start, y: y.end, width: x.end - x.start, height: y.start - y.end, ...more});

function gridLines(x, y) {
  return [x.ticks.map(({value}) => segment(x.at(value), y.start, x.at(value), y.end, GRID)), y.ticks.map(({value}) => segment(x.start, y.at(value), x.end, y.at(value), GRID))];
}

// The box with its ticks and titles, which take 46 pixels below it.
function frame(x, y) {
  return [
    boxOf(x, y, {fill: 'none', stroke: INK, class: 'frame'}),
    x.ticks.map(({value, text}) => [segment(x.at(value), y.start, x.at(value), y.start + 4, INK), label(x.at(value), y.start + 14, text, 'middle', {'font-size': 13})]),
    y.ticks.map(({value, text}) => [segment(x.start - 4, y.at(value), x.start, y.at(value), INK), label(x.start - 7, y.at(value), text, 'end', {'font-size': 13})]),
    label((x.start + x.end) / 2, y.start + 35, x.title),
    y.title && upright(x.start - leftMargin(y) + 12, (y.start + y.end) / 2, y.title),
  ];
}

// Upright, and 80 pixels wide with its labels.
function colourBar(left, top, bottom, stops, range, title) {
  const y = axis(title, range[0] < range[1] ? range : [range[0], range[0] + 1], [bottom, top], {count: 5});
  const id = `ramp-${clipCount++}`;
  return [
    shape('linearGradient', {id, x1: 0, y1: 1, x2: 0, y2: 0}, stops.map((stop, i) => shape('stop', {offset: i / (stops.length - 1), 'stop-color': css(stop)}))),
    shape('rect', {x: left, y: top, width: 12, height: bottom - top, fill: `url(#${id})`, stroke: INK}),
    y.ticks.map(({value, text}) => [segment(left + 12, y.at(value), left + 16, y.at(value), INK), haloed(left + 19, y.at(value), text, 'start', {'font-size': 13})]),
    upright(left + 68, (top + bottom) / 2, y.title),
  ];
}

function triad(x, y, [right, up], length = 26) {
  return [...'xyz'].map((name, i) => [
    segment(x, y, x + length * right[i], y - length * up[i], FAINT_INK),
    haloed(x + (length + 9) * right[i], y - (length + 9) * up[i], name, 'middle', {'font-style': 'italic'}),
  ]);
}

// Fills centred lines with items that have a width.
function inLines(items, gap) {
  const lines = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last && d3.sum(last, own => own.width + gap) + item.width < WIDTH - 30) last.push(item);
    else lines.push([item]);
  }
  return lines;
}

function legendEntry({text, colour, dash, mark, curve, hidden}, x, y) {
  return shape('g', {...curve !== undefined && {'data-curve': curve}, ...hidden && {class: 'screen', opacity: 0.3}},
    shape('rect', {x, y: y - 9, width: 28, height: 18, fill: '#fff'}),
    mark ? MARKS[mark](x + 16, y, colour) : segment(x, y, x + 24, y, colour, {'stroke-width': 2, 'stroke-dasharray': dash}),
    label(x + 28, y, text, 'start', {'font-size': 13}));
}

// A whole figure: the drawing, then its legend and its caption.
function sheet({height, nodes, legend = []}, caption) {
  let y = height - 6;
  const entries = legend.map(entry => ({...entry, text: shortened(entry.label, WIDTH - 70, 13)})).map(entry => ({...entry, width: 28 + textWidth(entry.text, 13)}));
  const keys = inLines(entries, 16).map(line => {
    let x = (WIDTH + 16 - d3.sum(line, entry => entry.width + 16)) / 2;
    y += 19;
    return line.map(entry => legendEntry(entry, (x += entry.width + 16) - entry.width - 16, y));
  });
  const words = caption.split(' ').filter(Boolean).map(word => shortened(word, WIDTH - 40, 12)).map(text => ({text, width: textWidth(text, 12)}));
  y += 3;
  const lines = inLines(words, 4).map(line => label(WIDTH / 2, y += 16, line.map(word => word.text).join(' '), 'middle', {'font-size': 12, fill: FAINT_INK, class: 'caption'}));
  return shape('svg', {viewBox: `0 0 ${WIDTH} ${Math.ceil(y + 12)}`, 'font-family': FONT, 'font-size': 14, fill: INK, role: 'img'}, nodes, keys, lines);
}
