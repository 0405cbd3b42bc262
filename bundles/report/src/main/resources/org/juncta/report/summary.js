
// The page's words and numbers: its heading, warnings, leading figures and table of runs.

const MOST_TABLE_ROWS = 2000;
const PRINTED_COLUMNS = 7;
const LEADING_FIGURES = ['gain_dbi', 'efficiency', 'reflectance', 'transmittance', 'absorptance', 'scattering_m2', 'absorption_m2', 'extinction_m2', 'decay_enhancement', 'radiative_enhancement', 'energy_error'];

function showHeader() {
  const title = DATA.description || DATA.geometry.map(path => path.split(/[\\/]/).pop()).join(', ');
  document.title = `${title} – Juncta`;
  const [formulation, regulariser, solver] = DATA.method;
  const gaps = DATA.gaps.slice(0, MOST_CURVES).map(([name, point]) => `${name} at ${position(point)}`);
  return element('header', {}, element('h1', {}, title),
    element('p', {}, `${DATA.unknowns.toLocaleString('en')} unknowns of order ${DATA.order}; formulation ${formulation}, regulariser ${regulariser}, solver ${solver}; `
      + `${number(DATA.totalSeconds, 3)} s and ${DATA.memory}`),
    ...gaps.length ? [element('p', {}, `Gaps: ${gaps.join('; ')}${gaps.length < DATA.gaps.length ? '; and more' : ''}`)] : []);
}

// One banner for all that did not converge, and a quieter line for each other warning.
function showWarnings({converged, failedRuns, failedSolves, warnings, runs}) {
  const cause = failedRuns ? `${failedRuns} of ${runs.total} runs did not converge, and the plots mark them with a cross`
    : failedSolves.length ? 'A solve for an output did not converge' : 'The accuracy that the case asks for was not reached';
  const details = element('details', {}, element('summary', {}, 'What the solver said'), ...failedSolves.map(text => element('p', {}, text)));
  const alarm = element('div', {className: 'alarm', role: 'alert'}, element('b', {}, `Do not rely on these results. ${cause}.`), ...failedSolves.length ? [details] : []);
  return [...converged && !failedSolves.length ? [] : [alarm], ...warnings.map(warning)];
}

function errorTile({figures}) {
  if (!ESTIMATED_RUNS.length) return ['Estimated error', 'Not estimated', 'Set accuracy, or the output error-estimate'];
  const worst = d3.greatest(ESTIMATED_RUNS, run => run.figures.estimated_error);
  const remarks = [RUNS.length > 1 && `at most ${percent(worst.figures.estimated_error)}, at ${spectralText(worst)}`, DATA.accuracy && `${percent(DATA.accuracy)} asked for`];
  return ['Estimated error', percent(figures.estimated_error), remarks.filter(Boolean).join('; ')];
}

function tilesOf(run) {
  const {figures} = run;
  const {drives = 1, reference} = SOURCES[run.source];
  const match = FED_RUNS.includes(run) && reflection(run);
  return [
    ...match ? [[entryName(drives, drives), `${number(decibels(match), 3)} dB`, `against ${ohms(reference)}`], ['Input impedance', ohms(match.impedance)]] : [],
    ...LEADING_FIGURES.filter(key => key in figures).map(key => [meaning(key).name, `${number(figures[key] / meaning(key).size)} ${meaning(key).unit}`]),
    errorTile(run),
    ...MODEL_HAS_RESIDUAL && !ESTIMATED_RUNS.length ? [['Extinction residual', number(figures.extinction_residual, 2), MODEL_HAS_FREE_SHEETS ? 'Blind to the error on sheets' : 'Only for comparing meshes']] : [],
  ];
}

function showTiles() {
  const tiles = element('dl');
  const printed = element('p', {className: 'printed'});
  const update = () => {
    printed.textContent = runCaption(chosenRun);
    tiles.replaceChildren(...tilesOf(chosenRun).map(([name, value, remark = '']) =>
      element('div', {}, element('dt', {}, name), element('dd', {}, value, element('small', {}, remark)))));
  };
  REDRAWS.push(update);
  update();
  return [printed, tiles];
}

function runTable(runs, keys) {
  const cell = (run, key) => /^(converged|interpolated|in_doubt)$/.test(key) ? (run.figures[key] ? 'yes' : 'no') : number(run.figures[key] / meaning(key).size, CHECKS.test(key) ? 2 : 5);
  const figures = table([SPECTRAL.name, 'Source', ...keys.map(heading)], runs.map(run => [spectralText(run), run.source, ...keys.map(key => cell(run, key))]));
  runs.forEach((run, i) => Object.assign(figures.tBodies[0].rows[i], {className: run.figures.converged ? '' : 'failed', onclick: () => chooseRun(run)}));
  return figures;
}

function showRuns() {
  const runs = RUNS.slice(0, MOST_TABLE_ROWS);
  const keys = figureKeys(runs);
  const whole = runTable(runs, keys);
  const printed = element('div', {className: 'printed'});
  const list = values => Object.entries(values).map(([key, value]) => `${heading(key.toLowerCase())} ${number(value, 2)}`).join(', ');
  panel('runs', 'Runs', 'wide').section.append(element('div', {className: 'scroll screen'}, whole), printed,
    hint((DATA.runs.total > runs.length ? `These are ${runs.length} of ${DATA.runs.total} runs; summary.json has all. ` : '')
      + (!MODEL_HAS_FREE_SHEETS ? '' : `The extinction residual ${MODEL_HAS_RESIDUAL ? 'does not show the error on' : 'is left out, since it means nothing on'} a free or embedded sheet. `)
      + `Seconds: ${list(DATA.seconds).toLowerCase()}. ${list(DATA.measures)}`));
  const mark = () => runs.forEach((run, i) => whole.tBodies[0].rows[i].classList.toggle('chosen', run === chosenRun));
  REDRAWS.push(mark);
  mark();
  // Paper cannot scroll, so it gets several narrow tables.
  addEventListener('beforeprint', () => printed.replaceChildren(...d3.range(0, keys.length, PRINTED_COLUMNS).map(first => runTable(runs, keys.slice(first, first + PRINTED_COLUMNS)))));
}
