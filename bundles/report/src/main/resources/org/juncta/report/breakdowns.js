
// The panels that split a run among parts: multipoles, absorbing domains and a lattice's orders.

// An amplitude below this share of the largest is mostly the mesh's error, and so is its phase.
const LEAST_PHASED = 0.02;
const POLES = ['dipole', 'quadrupole', 'octupole'];

// Gives each entry its rows as {part, and the columns by name}.
function unpackBreakdown({entries, total, parts, columns}) {
  const named = row => Object.fromEntries([['part', parts[row[0]]], ...columns.map((column, i) => [column, row[i + 1]])]);
  return {total, entries: entries.map(entry => ({...entry, rows: unpackRows(entry.rows, Float64Array, columns.length + 1).map(named)}))};
}

// `split` gives an entry's {title, parts: [{label, value, size}]}. They are curves along a sweep, or the bars of one run.
function showBreakdown(id, title, file, packed, kind, split, {isPhase = false} = {}) {
  if (!packed?.entries.length) return;
  const {entries, total} = unpackBreakdown(packed);
  const splits = entries.map(entry => ({...entry, ...split(entry.rows)})).filter(({parts}) => parts.some(part => part.size ?? part.value));
  if (!splits.length) return;
  showFigure(id, title, choose => {
    const {entry, note, caption} = shownOf({entries: splits, total: total - entries.length + splits.length}, file);
    const sweep = choose('against', [...sweepsThrough(entry, splits), 'In this run']);
    if (!sweep.runs) return {note, caption, chart: barChart(kind, entry.title, entry.parts)};
    const sizes = d3.rollup(sweep.runs.flatMap(own => own.parts), parts => d3.max(parts, part => part.size ?? part.value), part => part.label);
    const largest = new Set(d3.sort(sizes.keys(), name => -sizes.get(name)).slice(0, MOST_CURVES));
    // An order that does not propagate carries no power, and has no phase.
    const curves = [...sizes.keys()].filter(name => largest.has(name))
      .map(name => ({label: name, of: own => own.parts.find(part => part.label === name)?.value ?? (isPhase || !own.whole ? NaN : 0)}));
    const log = choose('scale', isPhase ? ['Linear'] : ['Linear', 'Logarithmic']) !== 'Linear';
    return {
      note: sizes.size > curves.length ? `${note} These are the largest ${curves.length} of ${sizes.size}.` : note,
      caption: sweep.caption, chart: sweepChart(sweep, {title: entry.title, fromZero: true, isPhase, log}, curves),
    };
  });
}

// Only a plane wave has cross sections.
function areaOrPower(row, stem, power = stem) {
  return Number.isNaN(row[`${stem}_m2`]) ? {unitName: 'W', value: row[`${power}_w`]} : {unitName: AREA.name, value: row[`${stem}_m2`] / AREA.size};
}

function showMultipoles() {
  showBreakdown('multipoles', 'Multipoles', 'multipoles.csv', DATA.multipoles, 'Multipole', rows => ({
    title: titled('Scattering', areaOrPower(rows[0], 'electric').unitName),
    parts: d3.cross(rows, ['electric', 'magnetic'], (row, kind) =>
      ({label: `${capitalised(kind)} ${POLES[row.part[0] - 1] ?? `order ${row.part[0]}`}`, value: areaOrPower(row, kind).value})),
  }));
}

function showAbsorption() {
  showBreakdown('absorption', 'Absorption by domain', 'absorption.csv', DATA.absorption, 'Domain', rows => ({
    title: titled('Absorption', areaOrPower(rows[0], 'absorption', 'absorbed').unitName),
    parts: rows.map(row => ({label: row.part[0], value: areaOrPower(row, 'absorption', 'absorbed').value})),
  }));
}

function showOrders() {
  const name = ({part: [side, m, n]}) => `${capitalised(side)} (${number(+m)}, ${number(+n)})`;
  showBreakdown('orders', 'Efficiency by order', 'orders.csv', DATA.orders, 'Order', rows => ({
    title: 'Share of the incoming power', parts: rows.map(row => ({label: name(row), value: row.efficiency})),
  }));
  showBreakdown('phase', 'Phase by order', 'orders.csv', DATA.orders, 'Order', rows => {
    const parts = d3.cross(rows, ['s', 'p'], (row, along) => {
      const [re, im] = [row[`${along}_re`], row[`${along}_im`]];
      return {label: `${name(row)}, ${along}`, value: Math.atan2(im, re) / RADIANS, size: Math.hypot(re, im)};
    });
    const largest = d3.max(parts, part => part.size);
    return {title: 'Phase (degrees)', parts: parts.filter(part => part.size >= LEAST_PHASED * largest)};
  }, {isPhase: true});
}
