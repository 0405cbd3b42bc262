
// The sources in words, and as landmarks on the model.

const SOURCES = DATA.sources.map(source => ({
  ...source, parts: source.parts.map(([kind, packed]) => ({kind, vectors: unpackRows(packed, Float64Array, 3).map(row => [...row])})),
}));
// The θ, φ and polarisation of each source that is a plane wave.
const INCIDENCES = SOURCES.map(({kind, parts}, source) => kind === 'plane-wave' ? incidence(parts[0].vectors, source) : undefined);

// Where a complex vector points when it is longest.
function majorAxis(re, im) {
  const phase = Math.atan2(2 * dot(re, im), dot(re, re) - dot(im, im)) / 2;
  return unit(plus(scaled(re, Math.cos(phase)), im, Math.sin(phase)));
}

function axisName(vector) {
  const axis = vector.findIndex(part => Math.abs(part) > 1 - 1e-9);
  return axis < 0 ? undefined : (vector[axis] < 0 ? '−' : '+') + 'xyz'[axis];
}

function incidence([direction, re, im], source) {
  const rounded = degrees => +degrees.toFixed(6);
  // Along z a direction has no φ, but layers and lattices report that of the case.
  const phi = RUN_AT.get(source)?.values().next().value.figures.phi_deg ?? (Math.hypot(direction[0], direction[1]) < 1e-12 ? 0 : Math.atan2(direction[1], direction[0]) / RADIANS);
  const across = [-Math.sin(phi * RADIANS), Math.cos(phi * RADIANS), 0];
  const power = dot(re, re) + dot(im, im);
  const share = rounded((dot(re, across) ** 2 + dot(im, across) ** 2) / power);
  // With exp(+iωt) the field turns from re towards −im.
  const spin = rounded(-2 * dot(cross(re, im), direction) / power);
  const polarisation = spin ? `${spin > 0 ? 'right' : 'left'}-handed ${Math.abs(spin) === 1 ? 'circular' : 'elliptical'}`
    : share === 1 ? 's' : share === 0 ? 'p' : `${percent(share, 3)} s`;
  return {θ: rounded(Math.acos(Math.max(-1, Math.min(1, direction[2]))) / RADIANS), φ: rounded((phi + 360) % 360), polarisation, isLinear: !spin};
}

function sourceName(index) {
  const {kind, count, port, name, parts: [{vectors: [first, re, im]}]} = SOURCES[index];
  const words = capitalised(kind.replaceAll('-', ' '));
  if (port) return `Port ${port}${name === `port-${port}` ? '' : ` (${name})`}`;
  if (kind === 'sum') return `Sum of ${count} sources`;
  if (kind === 'gap') return `Gap at ${position(first)}`;
  if (!re) return words;
  const along = axisName(majorAxis(re, im))?.slice(1);
  if (kind !== 'plane-wave') return `${words}${along && !Math.hypot(...cross(re, im)) ? ` along ${along}` : ''} at ${position(first)}`;
  const {θ, φ, polarisation, isLinear} = INCIDENCES[index];
  return axisName(first) && isLinear && along
    ? `Plane wave towards ${axisName(first)}, E along ${along}`
    : `Plane wave towards θ = ${number(θ)}°, φ = ${number(φ)}°, ${polarisation}`;
}

// All gaps, and the waves and dipoles of one source.
function sourceLandmarks(index) {
  const own = SOURCES[index].parts.flatMap(({kind, vectors: [first, re, im]}) =>
    kind === 'plane-wave' ? [{travel: first, field: majorAxis(re, im)}] : re ? [{name: kind.replace('-', ' '), point: first, moment: majorAxis(re, im)}] : []);
  return [...DATA.gaps.map(([name, point]) => ({name: name.replace(/^source (\d+)$/, 'gap of source $1'), point})), ...own];
}
