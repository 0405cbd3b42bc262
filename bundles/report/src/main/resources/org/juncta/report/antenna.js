
// What an antenna's lines see: the match, the Smith chart, the S-matrix and the impedance.

const MATCH_DECIBELS = 60;
const FED_RUNS = RUNS.filter(run => 'resistance_ohm' in run.figures && SOURCES[run.source].reference);
const PORTS = SOURCES.filter(source => source.port);

const subscript = index => [...String(index)].map(digit => '₀₁₂₃₄₅₆₇₈₉'[digit]).join('');
const entryName = (row, column) => `S${subscript(row)}${PORTS.length > 9 ? ',' : ''}${subscript(column)}`;

// Of power waves: (Z − Z₀*) / (Z + Z₀).
function reflection(run) {
  const {resistance_ohm: r, reactance_ohm: x} = run.figures;
  const [r0, x0] = SOURCES[run.source].reference;
  const size = (r + r0) ** 2 + (x + x0) ** 2;
  return {re: (r * r - r0 * r0 + (x + x0) ** 2) / size, im: 2 * r0 * (x + x0) / size, impedance: [r, x], run};
}

function reflectionName(index) {
  const {drives = 1, name, reference} = SOURCES[index];
  return `${entryName(drives, drives)} of ${name ?? `source ${index}`}, Z₀ = ${ohms(reference)}`;
}

// The sweep of each fed source, or of the chosen one if they are many.
function fedSweeps() {
  const all = d3.groups(FED_RUNS, run => run.source);
  const {source} = nearest(FED_RUNS);
  return all.filter(([own]) => all.length <= MOST_CURVES / 2 || own === source).map(([own, runs]) => ({label: reflectionName(own), runs: d3.sort(runs, run => run.frequency)}));
}

function networkEntries() {
  const {entries, total} = unpackBreakdown(DATA.network ?? {entries: []});
  return {total, entries: entries.map(entry => ({...entry, cells: entry.rows.map(({part, s_re, s_im}) => ({row: +part[0], column: +part[1], re: s_re, im: s_im}))}))};
}

// The strongest from one port into the others.
function couplings(entries, driven) {
  const level = (entry, row) => decibels(entry.cells.find(cell => cell.row === row && cell.column === driven) ?? {});
  const rows = entries.length && driven ? PORTS.map(({port}) => port).filter(port => port !== driven) : [];
  return d3.sort(d3.sort(rows, row => -d3.max(entries, entry => level(entry, row))).slice(0, MOST_CURVES / 2))
    .map(row => ({label: entryName(row, driven), runs: entries, of: entry => level(entry, row)}));
}

function showAntenna() {
  const network = networkEntries();
  const isSweep = distinct(FED_RUNS.map(run => run.frequency)).length > 1;
  if (isSweep) {
    showFigure('match', 'S-parameters', () => {
      const curves = fedSweeps().map(sweep => ({...sweep, of: run => decibels(reflection(run))}));
      const y = {title: 'Magnitude (dB)', depth: MATCH_DECIBELS, fromZero: true};
      const bands = (DATA.bands ?? []).filter(band => band.source === nearest(FED_RUNS).source)
        .map(band => `${quantity(band.from_hz, 'Hz', 5)} to ${quantity(band.to_hz, 'Hz', 5)}${band.cut_by_sweep ? ', where the sweep cuts the band' : ''}`);
      return {
        note: (bands.length ? `Source ${nearest(FED_RUNS).source} is matched from ${bands.join(', and from ')}. ` : '')
          + (network.entries.length < network.total ? `The couplings have ${network.entries.length} of ${network.total} frequencies; all are in network.csv.` : ''),
        chart: sweepChart(SPECTRAL_AXIS, y, [...curves, ...couplings(network.entries, SOURCES[nearest(FED_RUNS).source].drives)]),
      };
    });
  }
  if (FED_RUNS.length) {
    showFigure('smith', 'Smith chart', () => ({chart: smithChart(fedSweeps().map(({label, runs}) => ({label, points: runs.map(reflection)})))}));
  }
  if (PORTS.length > 1 && network.entries.length) {
    showFigure('matrix', 'S-matrix', () => {
      const {entry, note, caption} = shownOf(network, 'network.csv', false);
      const references = PORTS.length <= MOST_CURVES ? PORTS.map(({port, name, reference}) => `${port}: ${name}, ${ohms(reference)}`) : [];
      return {note, caption: [caption, ...references].join(' · '), chart: matrixChart(PORTS.map(({name}) => name), entry.cells)};
    });
  }
}

function showImpedance() {
  if (distinct(FED_RUNS.map(run => run.frequency)).length < 2) return;
  showFigure('impedance', 'Input impedance', () => {
    const {entry: {source}, note} = shownOf({entries: FED_RUNS});
    const sweep = {...SPECTRAL_AXIS, runs: FED_RUNS.filter(run => run.source === source)};
    return {note, caption: sourceName(source), chart: sweepChart(sweep, {title: 'Impedance (Ω)', fromZero: true}, figureCurves(['resistance_ohm', 'reactance_ohm']))};
  });
}
