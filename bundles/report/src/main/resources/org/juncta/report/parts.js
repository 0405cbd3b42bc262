'use strict';
// What all panels share. Text enters the page only as text nodes, never as markup.

const DATA = JSON.parse(document.getElementById('data').textContent);
const PALETTE = ['#2f74c0', '#e58a1f', '#2f9e6e', '#9467bd', '#d1495b', '#17a5b8', '#8c6d46', '#a3a82c'];
const RISING = [[38, 24, 95], [45, 85, 155], [25, 145, 160], [70, 190, 125], [190, 220, 70], [255, 240, 140]];
const SIGNED = [[30, 80, 170], [130, 175, 225], [250, 250, 250], [240, 155, 120], [180, 30, 40]];
const RADIANS = Math.PI / 180;

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function unpack(base64, Type) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new Type(bytes.buffer);
}

function unpackRows(base64, Type, width) {
  const numbers = unpack(base64, Type);
  return d3.range(0, numbers.length, width).map(first => numbers.subarray(first, first + width));
}

function number(value, digits = 4) {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  return (size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded)).replace(/^-/, '−');
}

const percent = (share, digits = 2) => `${number(100 * share, digits)} %`;
const ohms = ([re, im]) => `${number(re)}${im ? ` ${im < 0 ? '−' : '+'} ${number(Math.abs(im))}i` : ''} Ω`;
const capitalised = text => text.replace(/^./, letter => letter.toUpperCase());

// The prefixed unit that suits a value, and its size.
function prefixed(value, unit) {
  const power = Math.max(-4, Math.min(5, Math.floor(Math.log10(Math.abs(value) || 1) / 3)));
  return {size: 1000 ** power, name: 'pnµm kMGTP'[power + 4].trim() + unit};
}

function quantity(value, unit, digits = 6) {
  const {size, name} = prefixed(value, unit);
  return `${number(value / size, digits)} ${name}`;
}

const LENGTH = DATA.unit.length ? {name: DATA.unit[0].replace('um', 'µm'), size: DATA.unit[1]} : {name: 'm', size: 1};
// Radar engineers think in square metres, whatever unit they draw in.
const AREA = LENGTH.size <= 1e-6 ? {name: `${LENGTH.name}²`, size: LENGTH.size ** 2} : {name: 'm²', size: 1};

const distance = metres => `${number(metres / LENGTH.size)} ${LENGTH.name}`;

// What is only rounding beside the model's size is 0.
function position(point) {
  const parts = point.map(part => Math.abs(part) < 1e-7 * DATA.model.radius ? 0 : part / LENGTH.size);
  return `(${parts.map(part => number(part)).join(', ')}) ${LENGTH.name}`;
}

// The name, the unit and the unit's size of a key of summary.json, such as scattering_m2.
function meaning(key) {
  const units = {m2: AREA.name, w: 'W', v: 'V', ohm: 'Ω', db: 'dB', dbi: 'dBi', deg: 'degrees'};
  const [, stem, ending] = key.match(/^(.*?)(?:_(m2|w|v|ohm|dbi?|deg))?$/s);
  const name = capitalised(stem.replaceAll('_', ' ')).replace('S11', 'S₁₁').replace(/\btheta\b/i, 'θ').replace(/\bphi\b/i, 'φ').replace(/ [eh]$/, plane => plane.toUpperCase());
  return {name, unit: units[ending] ?? '', size: ending === 'm2' ? AREA.size : 1};
}

const titled = (name, unit) => unit ? `${name} (${unit})` : name;
const heading = key => titled(meaning(key).name, meaning(key).unit);

function panel(id, title, className = '') {
  const controls = element('div', {className: 'controls'}, element('h2', {}, title));
  const section = element('section', {id, className}, controls);
  document.querySelector('main').append(section);
  return {section, controls};
}

function hint(text) {
  return element('p', {className: 'hint'}, text);
}

function warning(text) {
  return element('p', {className: 'warning'}, text);
}

function table(head, rows) {
  const row = (tag, cells) => element('tr', {}, ...cells.map(cell => element(tag, {}, cell)));
  return element('table', {className: 'figures'}, element('thead', {}, row('th', head)), element('tbody', {}, ...rows.map(cells => row('td', cells))));
}

function colourAt(stops, share) {
  const place = Math.max(0, Math.min(1, share || 0)) * (stops.length - 1);
  const below = Math.min(Math.floor(place), stops.length - 2);
  return stops[below].map((low, i) => low + (place - below) * (stops[below + 1][i] - low));
}

const css = colour => `rgb(${colour.map(Math.round)})`;
const decibels = ({re, im}) => 20 * Math.log10(Math.hypot(re, im));
const distinct = values => [...new Set(values)];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const scaled = (a, factor) => a.map(part => part * factor);
const plus = (a, b, factor = 1) => a.map((part, axis) => part + factor * b[axis]);
const unit = a => scaled(a, 1 / Math.hypot(...a));
const towards = (theta, phi) => [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];

// The directions to the right, upwards and to the eye.
function viewFrom(azimuth, elevation) {
  const right = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  const eye = towards(Math.PI / 2 - elevation, azimuth);
  return [right, cross(eye, right), eye];
}
