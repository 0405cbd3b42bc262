
// How far to trust the results: the estimated error and where it comes from, and how the solver fared.

const ESTIMATED_RUNS = RUNS.filter(run => 'estimated_error' in run.figures);

// A gauge names its result in words, by a key of summary.json, or by its file.
function resultName(name) {
  return /^\w+$/.test(name) ? `“${meaning(name).name.toLowerCase()}” (${name})` : name;
}

function surfaceName([inner, outer]) {
  const name = domain => domain ? `“${DATA.model.domains[domain]}”` : 'the background';
  return inner === outer ? `on sheets in ${name(inner)}` : `between ${name(inner)} and ${name(outer)}`;
}

function errorStory(entry) {
  const {leastAccurate, origins: {worst, trianglesOfHalf}} = entry;
  const surfaces = entry.origins.surfaces.filter(([, share]) => share >= 0.01);
  return `The estimated error is ${percent(runOf(entry).figures.estimated_error)}${leastAccurate ? `, and the least accurate result is ${resultName(leastAccurate)}` : ''}. `
    + `Half of it arises on ${trianglesOfHalf.toLocaleString('en')} of ${DATA.model.triangleCount.toLocaleString('en')} triangles, and the worst of them is at ${position(worst)}. `
    + (entry.origins.surfaces.length > 1 ? `By surface, ${surfaces.map(([sides, share]) => `${percent(share)} arises ${surfaceName(sides)}`).join(', ')}.` : '');
}

function showError(mesh) {
  if (!DATA.colourings.entries[0].origins) return;
  const story = element('p', {className: 'story'});
  const section = showModel('error', 'Estimated error', DATA.model, mesh, () => {
    const shown = shownOf(DATA.colourings, 'the VTU files');
    story.textContent = errorStory(shown.entry);
    return {...shown, only: 'error', landmarks: [{name: 'worst triangle', point: shown.entry.origins.worst}]};
  });
  section.querySelector('h2').parentNode.after(story);
  if (distinct(ESTIMATED_RUNS.map(run => run.frequency)).length < 2) return;
  showFigure('error-spectrum', 'Estimated error along the sweep', () => {
    const {source} = nearest(ESTIMATED_RUNS);
    const sweep = {...SPECTRAL_AXIS, runs: ESTIMATED_RUNS.filter(run => run.source === source)};
    const guides = DATA.accuracy ? [{y: DATA.accuracy, label: 'asked for'}] : [];
    return {caption: sourceName(source), chart: sweepChart(sweep, {title: 'Relative error', log: true}, figureCurves(['estimated_error']), guides)};
  });
}

function showConvergence() {
  if (!DATA.histories.entries.length) return;
  showFigure('convergence', 'Convergence', () => {
    const {entry, note, caption} = shownOf(DATA.histories);
    const points = [1, ...unpack(entry.residuals, Float32Array)].map((residual, x) => ({x, y: single(residual)}));
    return {note, caption, chart: lineChart({title: 'Iteration', isWhole: true}, {title: 'Relative residual', log: true}, [{label: 'Residual', points}])};
  });
}

function showEigenvalues() {
  if (!DATA.eigenvalues?.entries.length) return;
  showFigure('eigenvalues', 'Eigenvalues', () => {
    const {entry, note, caption} = shownOf(DATA.eigenvalues, 'eigenvalues.csv', false);
    const rows = unpackRows(entry.rows, Float32Array, 2).map(row => Array.from(row, single));
    const head = ['Real part', 'Imaginary part'];
    const chart = lineChart({title: head[0], range: d3.nice(...widened(d3.extent([0, ...rows.map(([re]) => re)])), 6)}, {title: head[1], fromZero: true},
      [{label: 'Eigenvalue', mark: 'dot', points: rows.map(([x, y]) => ({x, y}))}]);
    return {note, caption, chart: view => ({...chart(view), table: () => [head, ...rows]})};
  });
}
