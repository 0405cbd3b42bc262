
// The line plots, drawn by uPlot.

const MOST_CURVES = 8;
const SHARES = ['reflectance', 'transmittance', 'absorptance'];
const SHARE_LABEL = 'Share of the incoming power';
// A pattern's nulls would flatten its lobes.
const GAIN_DECIBELS = 40;
const WHOLE_STEPS = [0, 1, 2, 3, 4, 5, 6].flatMap(power => [1, 2, 5].map(step => step * 10 ** power));
const DEGREE_STEPS = [0.001, 0.01, 0.1, 0.5, 1, 2, 5, 10, 15, 30, 45, 90, 180, 360, 3600];

// Fills a holder with curves {label, x, y}, which need not share their x.
function plot(holder, xLabel, yLabel, curves, {logarithmic = false, steps, depth} = {}) {
  const tables = curves.map(({x, y}) => {
    const points = [...new Map(Array.from(x, (at, i) => [at, y[i]]))].sort((a, b) => a[0] - b[0]);
    const drawable = value => Number.isFinite(value) && !(logarithmic && value <= 0) ? value : null;
    return [points.map(point => point[0]), points.map(point => drawable(point[1]))];
  });
  const axis = (label, more) => ({
    label, labelSize: 20, labelFont: '12px sans-serif', font: '12px sans-serif', stroke: '#566273',
    grid: {stroke: '#e8ecf2', width: 1}, ticks: {show: false},
    values: (_, ticks) => ticks.map(tick => tick === null ? '' : number(tick, 7)), ...more,
  });
  // uPlot has no ticks for the smallest numbers, so it gets them in units of a power of ten.
  const largest = tables.reduce((most, [, y]) => y.reduce((m, value) => Math.max(m, Math.abs(value)), most), 0);
  const factor = !logarithmic && largest > 0 && largest < 1e-3 ? 10 ** Math.floor(Math.log10(largest)) : 1;
  const height = value => value === null ? null : logarithmic ? Math.log10(value) : value / factor;
  const original = value => logarithmic ? 10 ** value : value * factor;
  holder.chart?.destroy();
  holder.chart = new uPlot({
    width: holder.clientWidth, height: 225,
    scales: {x: {time: false}, ...depth && {y: {range: (_, low, high) => [Math.max(low - 1, high - depth), high + 1]}}},
    axes: [
      axis(xLabel, {size: 26, ...steps && {incrs: steps}}),
      axis(yLabel, {size: 58, values: (_, ticks) => ticks.map(tick => number(original(tick), logarithmic ? 2 : 6)), ...logarithmic && {incrs: [0.1, 0.5, 1, 2, 5, 10, 50]}}),
    ],
    series: [{label: xLabel, value: (_, value) => number(value, 7)}, ...curves.map(({label, x}, i) => ({
      label, stroke: PALETTE[i % PALETTE.length], width: 2, pxAlign: 0, points: {show: x.length < 25},
      value: (_, value) => value === null ? '–' : number(original(value)),
    }))],
  }, uPlot.join(tables.map(([x, y]) => [x, y.map(height)])), holder);
}

function plotHolder(section) {
  const holder = element('div');
  section.append(holder);
  new ResizeObserver(() => {
    if (holder.chart && holder.chart.width !== holder.clientWidth) {
      holder.chart.setSize({width: holder.clientWidth, height: holder.chart.height});
    }
  }).observe(holder);
  return holder;
}

function overFrequency(runs) {
  const {size, name} = prefixed(runs.reduce((most, run) => Math.max(most, SPECTRAL.of(run)), 0), SPECTRAL.unit);
  return {label: `${SPECTRAL.name} (${name})`, x: runs.map(run => SPECTRAL.of(run) / size)};
}

// Splits rows of θ, φ and values into cuts along the angle that varies most.
function cutsOf(pattern, columns) {
  const numbers = unpack(pattern.rows, Float32Array);
  const rows = Array.from({length: numbers.length / columns}, (_, i) => numbers.subarray(i * columns, (i + 1) * columns));
  const [thetas, phis] = [0, 1].map(column => new Set(rows.map(row => row[column])));
  const along = thetas.size >= phis.size ? 0 : 1;
  const cuts = new Map([...(along ? thetas : phis)].map(angle => [angle, []]));
  rows.forEach(row => cuts.get(row[1 - along]).push(row));
  return [...cuts].map(([angle, members]) => ({
    label: `${'φθ'[along]} = ${number(angle)}°`, xLabel: `${'θφ'[along]} (degrees)`,
    x: members.map(row => row[along]), column: index => members.map(row => row[2 + index]),
  }));
}

function patternPanel(id, title, patterns, names, {yLabel = 'RCS (dBsm)', depth} = {}) {
  const {section, controls} = panel(id, title);
  const holder = plotHolder(section);
  const columns = 2 + names.length;
  const firstCuts = cutsOf(patterns[0], columns);
  if (!patterns[0].whole) section.append(hint(`Some directions are left out here; ${id}.csv has them all.`));
  const oneSource = patterns.every(pattern => pattern.source === 0);
  if (firstCuts[0].x.length === 1 && patterns.length > 1 && oneSource) {
    const {label, x} = overFrequency(patterns);
    const cuts = patterns.map(pattern => cutsOf(pattern, columns)[0]);
    plot(holder, label, yLabel, names.map((name, i) => ({label: name, x, y: cuts.map(cut => cut.column(i)[0])})));
    return;
  }
  const together = names.length === 1 && firstCuts.length <= MOST_CURVES;
  const run = menu(controls, 'run', runLabels(patterns), draw);
  const choice = menu(controls, 'cut', together ? [] : firstCuts.map(cut => cut.label), draw);
  draw();

  function draw() {
    const cuts = cutsOf(patterns[run.selectedIndex], columns);
    const cut = cuts[together ? 0 : choice.selectedIndex];
    const curves = together
      ? cuts.map(({label, x, column}) => ({label, x, y: column(0)}))
      : names.map((label, i) => ({label, x: cut.x, y: cut.column(i)}));
    plot(holder, cut.xLabel, yLabel, curves, {steps: DEGREE_STEPS, depth});
  }
}

function figureKeys(runs) {
  return [...new Set(runs.flatMap(run => Object.keys(run.figures)))];
}

function showSpectrum(runs) {
  const {section, controls} = panel('spectrum', 'Spectrum');
  const holder = plotHolder(section);
  const keys = figureKeys(runs);
  const areas = keys.filter(key => key.endsWith('_m2'));
  const ohms = keys.filter(key => key.endsWith('_ohm'));
  const shares = SHARES.filter(key => keys.includes(key));
  const lone = keys.filter(key => ![...areas, ...ohms, ...shares, 's11_db'].includes(key));
  const isCheck = key => /residual|galerkin|balance|doubt|error/.test(key);
  const views = [...lone.filter(key => !isCheck(key)).reverse(), ...lone.filter(isCheck)].map(key => [heading(key), [key]]);
  if (ohms.length) views.unshift([heading('s11_db'), ['s11_db']], ['Input impedance (Ω)', ohms]);
  if (areas.length) views.unshift(['Cross sections (m²)', areas]);
  if (shares.length) views.unshift([SHARE_LABEL, shares]);
  const sources = [...new Set(runs.map(run => run.source))];
  const source = menu(controls, 'source', sources.map(index => `Source ${index}${incidence(runs[index].figures)}`), draw);
  const view = menu(controls, 'figure', views.map(([name]) => name), draw);
  draw();

  function draw() {
    const chosen = runs.filter(run => run.source === source.selectedIndex);
    const [name, shown] = views[view.selectedIndex];
    const {label, x} = overFrequency(chosen);
    plot(holder, label, name, shown.map(key => ({label: heading(key), x, y: chosen.map(run => run.figures[key])})));
  }
}

const polarisation = share => share === 1 ? 's' : share === 0 ? 'p' : `${number(100 * share, 3)} % s`;

function incidence({theta_deg, phi_deg, s_share}) {
  return theta_deg === undefined ? '' : `: θ = ${number(theta_deg)}°, φ = ${number(phi_deg)}°, ${polarisation(s_share)}`;
}

// What a lattice does with its plane waves, along the angle that varies most.
function showAngles(runs) {
  const lit = runs.filter(run => 'reflectance' in run.figures);
  const count = key => new Set(lit.map(run => number(run.figures[key], 7))).size;
  if (Math.max(count('theta_deg'), count('phi_deg')) < 2) return;
  const [along, other] = count('theta_deg') >= count('phi_deg') ? ['theta_deg', 'phi_deg'] : ['phi_deg', 'theta_deg'];
  const symbol = key => key === 'theta_deg' ? 'θ' : 'φ';
  const cutOf = ({figures}) => `${symbol(other)} = ${number(figures[other])}°, ${polarisation(figures.s_share)}`;
  const firsts = lit.filter(run => run.source === lit[0].source);
  const cuts = [...new Set(lit.map(cutOf))];
  const {section, controls} = panel('angles', 'Angles');
  const holder = plotHolder(section);
  const run = menu(controls, 'run', runLabels(firsts), draw);
  const cut = menu(controls, 'cut', cuts, draw);
  draw();

  function draw() {
    const chosen = lit.filter(own => own.frequency === firsts[run.selectedIndex].frequency && cutOf(own) === cuts[cut.selectedIndex]);
    const x = chosen.map(own => own.figures[along]);
    plot(holder, `${symbol(along)} (degrees)`, SHARE_LABEL, SHARES.map(key => ({label: heading(key), x, y: chosen.map(own => own.figures[key])})), {steps: DEGREE_STEPS});
  }
}

function showConvergence(histories) {
  const {section, controls} = panel('convergence', 'Convergence');
  const holder = plotHolder(section);
  const run = menu(controls, 'run', runLabels(histories), draw);
  draw();

  function draw() {
    const y = [1, ...unpack(histories[run.selectedIndex].residuals, Float32Array)];
    plot(holder, 'Iteration', 'Relative residual', [{label: 'Residual', x: y.map((_, i) => i), y}], {logarithmic: true, steps: WHOLE_STEPS});
  }
}
