
// Lays out the page from its data.

const MOST_TABLE_ROWS = 2000;

function showHeader(data, {sides}) {
  const title = data.description || data.geometry.map(path => path.split(/[\\/]/).pop()).join(', ');
  document.title = `${title} – Juncta`;
  const {runs} = data;
  const range = (valueOf, format) => {
    const values = Float64Array.from(runs, run => valueOf(run) ?? NaN).sort();
    return [...new Set([values[0], values.at(-1)].map(value => format(value)))].join(' to ');
  };
  // Free sheets alone leave no extinction residual, whatever their error.
  const hasInterface = sides.some((side, i) => side !== sides[i ^ 1]);
  const tiles = [
    [SPECTRAL.name, range(SPECTRAL.of, value => quantity(value, SPECTRAL.unit, 4))],
    ['Unknowns', data.unknowns.toLocaleString('en')],
    ...data.order > 1 ? [['Order', String(data.order)]] : [],
    ...'estimated_error' in runs[0].figures ? [['Estimated error', range(run => run.figures.estimated_error, value => number(value, 2))]] : [],
    ['Iterations', range(run => run.iterations, String)],
    ...hasInterface ? [['Extinction residual', range(run => run.figures.extinction_residual, value => number(value, 2))]] : [],
    ...Object.entries(runs.length === 1 ? runs[0].figures : {}).filter(([key]) => /^(scattering|absorption)_m2$|tance$|^energy/.test(key))
      .map(([key, value]) => [heading(key), number(value, key.startsWith('energy') ? 2 : 4)]),
    ['Time', `${number(data.totalSeconds, 3)} s`],
    ['Memory', data.memory],
  ];
  const [formulation, regulariser, solver] = data.method;
  const warnings = data.converged ? data.warnings : ['Not converged: do not rely on these results.', ...data.warnings];
  document.body.append(
    element('header', {}, element('h1', {}, title),
      element('p', {}, `Formulation ${formulation}, regulariser ${regulariser}, solver ${solver}`),
      ...data.gaps.length ? [element('p', {}, `Gaps: ${data.gaps.join('; ')}`)] : []),
    ...warnings.map(text => element('p', {className: 'warning'}, text)),
    element('dl', {}, ...tiles.map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value)))),
    element('main'),
    element('footer', {}, 'Written by Juncta. Units are SI, and the time factor is exp(+iωt). Plots by uPlot, whose MIT licence is in the source of this page.'));
}

function showRuns({runs, seconds, measures}) {
  const keys = figureKeys(runs);
  const row = (tag, cells, className = '') => element('tr', {className}, ...cells.map(cell => element(tag, {}, cell)));
  const rows = runs.slice(0, MOST_TABLE_ROWS).map(run => row('td',
    [quantity(SPECTRAL.of(run), SPECTRAL.unit, 7), run.source, run.converged ? 'yes' : 'no', run.iterations, ...keys.map(key => number(run.figures[key], 5))],
    run.converged ? '' : 'failed'));
  const head = row('th', [SPECTRAL.name, 'Source', 'Converged', 'Iterations', ...keys.map(heading)]);
  const list = values => Object.entries(values).map(([key, value]) => `${heading(key.toLowerCase())} ${number(value, 2)}`).join(', ');
  panel('runs', 'Runs', 'wide').section.append(
    element('div', {className: 'scroll'}, element('table', {className: 'figures'}, head, ...rows)),
    hint(`${runs.length > rows.length ? 'summary.json has the other runs. ' : ''}Seconds: ${list(seconds).toLowerCase()}. ${list(measures)}`));
}

function showReport(data) {
  const {model, runs} = data;
  const mesh = unpackMesh(model);
  showHeader(data, mesh);
  showModel(model, mesh);
  if (data.slices?.length) showSlices(data.slices, model, mesh);
  if (runs.some(run => run.frequency !== runs[0].frequency)) showSpectrum(runs);
  if (model.lattice) showAngles(runs);
  if (data.monostatic?.length) patternPanel('monostatic', 'Monostatic RCS', data.monostatic, ['VV', 'HH', 'VH', 'HV']);
  if (data.gain?.length) patternPanel('gain', 'Gain', data.gain, ['Gain'], {yLabel: 'Gain (dBi)', depth: GAIN_DECIBELS});
  if (data.rcs?.length && !runs.every(run => 'input_w' in run.figures)) patternPanel('rcs', 'Bistatic RCS', data.rcs, data.hasTotals ? ['scattered', 'total'] : ['RCS'], model.layers.length ? {depth: GAIN_DECIBELS} : {});
  if (runs.some(run => run.iterations > 1)) showConvergence(data.histories);
  if (data.eigenvalues) panel('eigenvalues', 'Eigenvalues', 'wide').section.append(element('img', {src: data.eigenvalues, alt: 'The spectrum of the system', style: 'max-width: 100%'}));
  const fillsGap = document.querySelectorAll('section:not(#model, #slices, #eigenvalues)').length % 2 === 1;
  showRuns(data);
  panel('case', 'Case', fillsGap ? '' : 'wide').section.append(element('pre', {className: 'scroll'}, data.case));
}

showReport(DATA);
