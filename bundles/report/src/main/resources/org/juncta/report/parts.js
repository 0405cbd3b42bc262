'use strict';
// What all panels share. Text enters the page only as text nodes, never as markup.

const DATA = JSON.parse(document.getElementById('data').textContent);
const PALETTE = ['#2f74c0', '#e58a1f', '#2f9e6e', '#9467bd', '#d1495b', '#17a5b8', '#8c6d46', '#a3a82c'];
const RISING = [[38, 24, 95], [45, 85, 155], [25, 145, 160], [70, 190, 125], [190, 220, 70], [255, 240, 140]];
const SIGNED = [[30, 80, 170], [130, 175, 225], [250, 250, 250], [240, 155, 120], [180, 30, 40]];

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

function number(value, digits = 4) {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
}

// The prefixed unit that suits a value, and its size.
function prefixed(value, unit) {
  const power = Math.max(-4, Math.min(5, Math.floor(Math.log10(Math.abs(value) || 1) / 3)));
  return {size: 1000 ** power, name: 'pnµm kMGTP'[power + 4].trim() + unit};
}

function quantity(value, unit, digits = 6) {
  const {size, name} = prefixed(value, unit);
  return `${number(value / size, digits)} ${name}`;
}

// Runs go by vacuum wavelength where the case gives that, and else by frequency.
const SPECTRAL = DATA.byWavelength
  ? {name: 'Wavelength', unit: 'm', of: run => 299792458 / run.frequency}
  : {name: 'Frequency', unit: 'Hz', of: run => run.frequency};

function runLabels(runs) {
  const severalSources = runs.some(run => run.source > 0);
  return runs.map(run => quantity(SPECTRAL.of(run), SPECTRAL.unit) + (severalSources ? `, source ${run.source}` : ''));
}

// From a key of summary.json, such as scattering_m2.
function heading(key) {
  const units = {m2: 'm²', w: 'W', v: 'V', ohm: 'Ω', db: 'dB', dbi: 'dBi'};
  return key.replace(/_(m2|w|v|ohm|dbi?)$/, (_, unit) => ` (${units[unit]})`).replaceAll('_', ' ').replace(/^./, letter => letter.toUpperCase());
}

function panel(id, title, className = '') {
  const controls = element('div', {className: 'controls'}, element('h2', {}, title));
  const section = element('section', {id, className}, controls);
  document.querySelector('main').append(section);
  return {section, controls};
}

function hint(text) {
  return element('p', {className: 'hint'}, text);
}

// A menu. One without a choice stays out of sight, unless it tells which of several runs is shown.
function menu(parent, name, labels, onchange) {
  const options = labels.map(label => element('option', {}, label));
  const hidden = labels.length < 2 && !(name === 'run' && DATA.runs.length > 1);
  const select = element('select', {name, ariaLabel: name, hidden, onchange}, ...options);
  parent.append(select);
  return select;
}

function colourAt(stops, share) {
  const place = Math.max(0, Math.min(1, share || 0)) * (stops.length - 1);
  const below = Math.min(Math.floor(place), stops.length - 2);
  return stops[below].map((low, i) => low + (place - below) * (stops[below + 1][i] - low));
}

function showScale(parent, stops, lowText, highText) {
  const bar = element('i');
  bar.style.background = `linear-gradient(to right, ${stops.map(stop => `rgb(${stop})`)})`;
  parent.replaceChildren(lowText, bar, highText);
}

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const scaled = (a, factor) => a.map(part => part * factor);
const unit = a => scaled(a, 1 / Math.hypot(...a));
