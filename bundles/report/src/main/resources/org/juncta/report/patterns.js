
// Gain and radar cross sections: cuts in elevation and in azimuth, the whole pattern, or one direction along the spectrum.

// A pattern's nulls would flatten its lobes.
const DEPTHS = [20, 40, 60, 100].map(depth => ({label: `${depth} dB deep`, depth}));
const COLUMN_NAMES = {
  gain_dbi: 'Gain', realised_gain_dbi: 'Realised gain', co_dbi: 'Co-polar', cross_dbi: 'Cross-polar', theta_dbi: 'θ part', phi_dbi: 'φ part',
  rhcp_dbi: 'Right-handed', lhcp_dbi: 'Left-handed', rcs_dbsm: 'Scattered', total_rcs_dbsm: 'Total', vv_dbsm: 'VV', hh_dbsm: 'HH', vh_dbsm: 'VH', hv_dbsm: 'HV',
};
const COLUMN_SETS = [
  ['Total gain', 'gain_dbi'], ['Realised gain', 'realised_gain_dbi'], ['Co and cross', 'co_dbi', 'cross_dbi'], ['θ and φ', 'theta_dbi', 'phi_dbi'], ['Circular', 'rhcp_dbi', 'lhcp_dbi'],
  ['Total field', 'total_rcs_dbsm'], ['Scattered field', 'rcs_dbsm'], ['All polarisations', 'vv_dbsm', 'hh_dbsm', 'vh_dbsm', 'hv_dbsm'],
].map(([label, ...columns]) => ({label, columns}));
const [THETA, PHI] = [0, 1];

const rowsOf = (pattern, entry) => unpackRows(entry.rows, Float32Array, 2 + pattern.columns.length);
const turns = (degrees, period) => +(((degrees % period) + period) % period).toFixed(3) % period;

// How many values of θ and of φ a pattern has.
function angleCounts(pattern) {
  const rows = rowsOf(pattern, pattern.entries[0]);
  return [THETA, PHI].map(angle => distinct(rows.map(row => row[angle])).length);
}

// Of equal peaks the first, since rounding would pick any.
function peakOf(rows, level) {
  const top = d3.max(rows, level);
  return rows.find(row => level(row) >= top - 1e-3) ?? rows[0];
}

// A plane through z joins two values of φ, and θ counts as negative in the second.
function elevationCuts(rows) {
  const isSigned = rows.some(row => row[THETA] < 0 || row[THETA] > 180);
  return d3.groups(rows, row => turns(row[PHI], isSigned ? 360 : 180)).map(([angle, members]) => {
    const [front, back] = d3.groups(members, row => turns(row[PHI], 360)).map(([, half]) => half.filter(row => row[PHI] === half[0][PHI]));
    return {
      angle, members,
      label: `φ = ${number(front[0][PHI])}°${back ? ` (${number(back[0][PHI])}° for θ < 0)` : ''}`,
      points: [...front.map(row => ({x: single(row[THETA]), row})), ...(back ?? []).filter(row => row[THETA] > 0).map(row => ({x: -single(row[THETA]), row}))],
    };
  });
}

// A pole is one direction, and so no cut.
function azimuthCuts(rows) {
  const cuts = d3.groups(rows, row => row[THETA]).map(([angle, members]) =>
    ({angle, members, label: `θ = ${number(angle)}°`, points: members.map(row => ({x: single(row[PHI]), row}))}));
  return cuts.some(cut => cut.angle % 180) ? cuts.filter(cut => cut.angle % 180) : cuts;
}

// What a menu offers, and which of that passes through the maximum.
function cutChoices(rows, isElevation, isOneCurve, level) {
  const cuts = (isElevation ? elevationCuts : azimuthCuts)(rows);
  const choices = cuts.map(cut => ({label: cut.label, cuts: [cut]}));
  const peak = peakOf(rows, level);
  // No azimuth passes through a peak on a pole. Then it is the one nearest to the horizon that is no null.
  const isStrong = cut => d3.max(cut.members, level) > level(peak) - 30;
  const best = d3.leastIndex(cuts, cut => cut.members.includes(peak) ? -1 : Math.abs(cut.angle - 90) + (isStrong(cut) ? 0 : 1e3));
  const across = isElevation && cuts.find(cut => turns(cut.angle - cuts[best].angle, 180) === 90);
  const together = !isOneCurve || cuts.length < 2 ? undefined
    : cuts.length <= MOST_CURVES / 2 ? {label: 'All cuts', cuts} : across && {label: 'Through the peak, and across', cuts: [cuts[best], across]};
  return together ? [[together, ...choices], together] : [choices, choices[best]];
}

// The entry and the columns that a panel shows, out of several patterns of one kind.
function choosePattern(kind, patterns, choose) {
  const pattern = choose('directions', patterns);
  const shown = shownOf(pattern, pattern.file, kind.hasSource);
  const hasDipole = SOURCES[shown.entry.source].parts.some(part => part.kind.endsWith('dipole'));
  const sets = COLUMN_SETS.filter(set => pattern.columns.includes(set.columns[0]) && (hasDipole || set.columns[0] !== 'total_rcs_dbsm'));
  const columns = choose('part', sets).columns.map(column => ({label: COLUMN_NAMES[column], of: row => single(row[2 + pattern.columns.indexOf(column)])}));
  return {...shown, caption: shown.caption + (kind.flaw ?? ''), pattern, columns, rows: rowsOf(pattern, shown.entry)};
}

const chooseDepth = (choose, depth) => choose('depth', DEPTHS, DEPTHS.find(own => own.depth === depth)).depth;

function showCuts(kind, patterns, isElevation) {
  const plane = isElevation ? 'elevation' : 'azimuth';
  showFigure(`${kind.id}-${plane}`, `${kind.title} in ${plane}`, choose => {
    const {rows, columns, note, caption} = choosePattern(kind, patterns, choose);
    const level = row => d3.max(columns, column => column.of(row));
    const {cuts} = choose('cut', ...cutChoices(rows, isElevation, columns.length === 1, level));
    const curves = d3.cross(cuts, columns, (cut, column) =>
      ({label: columns.length > 1 ? column.label : cut.label, points: cut.points.map(({x, row}) => ({x, y: column.of(row)}))}));
    const chart = choose('style', ['Polar', 'Cartesian'], kind.style) === 'Polar' ? polarChart : lineChart;
    const y = {title: columns[0].label === 'Realised gain' ? 'Realised gain (dBi)' : kind.axis, depth: chooseDepth(choose, kind.depth)};
    return {note, caption: columns.length > 1 ? `${cuts[0].label} · ${caption}` : caption, chart: chart({title: `${isElevation ? 'θ' : 'φ'} (degrees)`, isAngle: true, isElevation}, y, curves)};
  });
}

function showLobes(kind, patterns) {
  showFigure(`${kind.id}-3d`, `${kind.title} in three dimensions`, choose => {
    const {rows, columns, note, caption} = choosePattern(kind, patterns, choose);
    const column = choose('column', columns);
    const title = columns.length > 1 || column.label === 'Realised gain' ? kind.axis.replace(/^[^(]*/, `${column.label} `) : kind.axis;
    return {note, caption, chart: lobeChart(rows.map(row => [row[THETA], row[PHI], column.of(row)]), title, chooseDepth(choose, 40))};
  });
}

function showOneDirection(kind, patterns) {
  showFigure(kind.id, kind.title, choose => {
    const {pattern, entry, rows: [row], columns, note, caption} = choosePattern(kind, patterns, choose);
    const direction = `θ = ${number(row[THETA])}°, φ = ${number(row[PHI])}°`;
    const sweep = choose('against', [...sweepsThrough(entry, pattern.entries).filter(own => kind.hasSource || !own.isAngle), 'In this run']);
    if (!sweep.runs) {
      const top = d3.max(columns, column => column.of(row));
      const bars = columns.map(column => ({label: column.label, value: column.of(row)})).filter(bar => bar.value >= top - kind.depth);
      return {note, caption: `${direction} · ${caption}`, chart: barChart('Part', kind.axis, bars)};
    }
    const curves = columns.map(column => ({label: column.label, of: own => column.of(rowsOf(pattern, own)[0])}));
    return {note, caption: kind.hasSource ? `${direction} · ${sweep.caption}` : direction + (kind.flaw ?? ''), chart: sweepChart(sweep, {title: kind.axis, depth: kind.depth}, curves)};
  });
}

// Each panel opens on the first of the patterns that has enough directions for it.
function showPatterns(kind, all) {
  const patterns = all.filter(pattern => pattern.entries?.length).map(pattern => ({...pattern, counts: angleCounts(pattern)}));
  const offer = (holds, show) => {
    const fitting = patterns.filter(({counts}) => holds(...counts));
    if (fitting.length) show(fitting);
  };
  const isCut = (along, other) => along > 1 && (along >= other || along > MOST_CURVES / 2);
  offer((thetas, phis) => isCut(thetas, phis), fitting => showCuts(kind, fitting, true));
  offer((thetas, phis) => isCut(phis, thetas), fitting => showCuts(kind, fitting, false));
  offer((thetas, phis) => thetas > 4 && phis > 7, fitting => showLobes(kind, fitting));
  offer((thetas, phis) => thetas * phis === 1, fitting => showOneDirection(kind, fitting));
}

function showGain() {
  if (!DATA.gain?.entries.length) return;
  const patterns = [{...DATA.gain, label: 'From gain.csv', file: 'gain.csv'}, {...DATA.gainSphere, label: 'Whole sphere, every 5°'}];
  const [thetas, phis] = angleCounts(DATA.gain);
  showPatterns({id: 'gain', title: 'Gain', axis: 'Gain (dBi)', depth: 40, style: 'Polar', hasSource: true}, thetas > 4 && phis > 7 ? patterns : patterns.reverse());
}

function showEchoes(id, title, hasSource) {
  // Its own solves may fail where the sources' do not.
  const flaw = hasSource ? '' : DATA.failedSolves.some(text => text.startsWith(`the output '${id}'`)) ? ' · SOME DIRECTIONS NOT CONVERGED'
    : DATA.warnings.some(text => text.includes('in a solve for an output')) ? ' · IN DOUBT' : '';
  const kind = {id, title, flaw, axis: 'RCS (dBsm)', depth: DATA.model.layers.length ? 40 : 60, style: 'Cartesian', hasSource};
  showPatterns(kind, [{...DATA[id], label: title, file: `${id}.csv`}]);
}
