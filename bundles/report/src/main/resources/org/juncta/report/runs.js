
// The runs, the one that the whole page shows, and the sweeps that pass through it.

const RUNS = unpackRuns(DATA.runs);
const RUN_AT = d3.rollup(RUNS, ([run]) => run, run => run.source, run => run.frequency);
// Infrared and light go by vacuum wavelength, however the case gives them.
const SPECTRAL = DATA.byWavelength || RUNS[0].frequency > 3e13
  ? {name: 'Wavelength', unit: 'm', of: run => 299792458 / run.frequency}
  : {name: 'Frequency', unit: 'Hz', of: run => run.frequency};
// The near infrared stays in nanometres.
const SPECTRAL_UNIT = prefixed(d3.median(RUNS, SPECTRAL.of) * (SPECTRAL.unit === 'm' ? 0.4 : 1), SPECTRAL.unit);
const SPECTRAL_AXIS = {title: `${SPECTRAL.name} (${SPECTRAL_UNIT.name})`, of: run => SPECTRAL.of(run) / SPECTRAL_UNIT.size};
let chosenRun = runOf(DATA.opening);

function unpackRuns({frequency, source, figures}) {
  const sources = unpack(source, Float64Array);
  const columns = Object.entries(figures).map(([key, packed]) => [key, unpack(packed, Float64Array)]);
  return Array.from(unpack(frequency, Float64Array), (hertz, i) => ({
    frequency: hertz, source: sources[i],
    figures: Object.fromEntries(columns.map(([key, values]) => [key, values[i]]).filter(([, value]) => !Number.isNaN(value))),
  }));
}

// The run of an entry in the page's data. One that was left out of a very long sweep has no figures.
function runOf({frequency, source}) {
  return RUN_AT.get(source)?.get(frequency) ?? {frequency, source, figures: {}};
}

function chooseRun(run) {
  if (run === chosenRun) return;
  chosenRun = run;
  REDRAWS.forEach(redraw => redraw());
}

// Among runs or entries, that of the same source if there is one, and then of the nearest frequency.
function nearest(entries, {frequency, source} = chosenRun) {
  return d3.least(entries, entry => (entry.source === source ? 0 : 1e3) + Math.abs(Math.log(entry.frequency / frequency)));
}

const spectralText = run => `${number(SPECTRAL_AXIS.of(run), 7)} ${SPECTRAL_UNIT.name}`;
const flaw = ({figures}) => figures.converged === 0 ? 'Not converged' : figures.in_doubt ? 'In doubt' : '';

function runCaption(entry, hasSource = true) {
  return [spectralText(entry), hasSource && sourceName(entry.source), flaw(runOf(entry)).toUpperCase()].filter(Boolean).join(' · ');
}

// The entry of {entries, total} that a panel shows, and what the reader must know of that.
function shownOf({entries, total}, file, hasSource = true) {
  const entry = nearest(entries);
  const note = [
    hasSource && entry.source !== chosenRun.source && `Source ${chosenRun.source} has none here, so this is source ${entry.source}.`,
    entry.frequency !== chosenRun.frequency && `This is the nearest run that the panel has, at ${spectralText(entry)}.`,
    entries.length < total && `The page keeps ${entries.length} of ${total} runs for this panel.`,
    entry.whole === false && 'Some rows of this run are left out.',
    file && (entries.length < total || entry.whole === false) && `All are in ${file}.`,
  ].filter(Boolean).join(' ');
  return {entry, note, caption: runCaption(entry, hasSource)};
}

// The lines along which runs vary from this one: the spectrum, and a plane wave's angles.
function sweepsThrough(through, among = RUNS) {
  const sweeps = [{...SPECTRAL_AXIS, label: `Against ${SPECTRAL.name.toLowerCase()}`, caption: sourceName(through.source), runs: among.filter(run => run.source === through.source)}];
  const own = INCIDENCES[through.source];
  for (const [along, other] of own ? [['θ', 'φ'], ['φ', 'θ']] : []) {
    const isAlike = angles => angles?.[other] === own[other] && angles.polarisation === own.polarisation;
    sweeps.push({
      label: `Against ${along}`, title: `${along} (degrees)`, isAngle: true, of: run => INCIDENCES[run.source][along],
      caption: `${spectralText(through)} · Plane wave, ${other} = ${number(own[other])}°, ${own.polarisation}`,
      runs: among.filter(run => run.frequency === through.frequency && isAlike(INCIDENCES[run.source])),
    });
  }
  return sweeps.filter(sweep => distinct(sweep.runs.map(sweep.of)).length > 1);
}

// Curves {label, of(run)} along a sweep. A click on one chooses its run.
function sweepChart(sweep, y, curves, guides) {
  const lines = curves.map(({runs = sweep.runs, of, ...style}) => ({...style, points: runs.map(entry => ({x: sweep.of(entry), y: of(entry), run: runOf(entry)}))}));
  const isOnSweep = !sweep.isAngle || INCIDENCES[chosenRun.source];
  return lineChart({title: sweep.title, isAngle: sweep.isAngle, cursor: isOnSweep ? sweep.of(chosenRun) : NaN}, y, lines, guides);
}

function showRunBar() {
  const frequencies = d3.sort(d3.rollup(RUNS, ([run]) => run, run => run.frequency).values(), SPECTRAL.of);
  const sources = d3.sort(RUN_AT.keys());
  const choose = (at, source) => chooseRun(nearest(RUNS, {frequency: frequencies[at].frequency, source: sources[source]}));
  const select = (name, texts) => element('select', {name, onchange: () => choose(frequency.selectedIndex, source.selectedIndex)}, ...texts.map(text => element('option', {}, text)));
  const frequency = select('frequency', frequencies.map(spectralText));
  const source = select('source', sources.map(index => `${index}: ${sourceName(index)}`));
  const slider = element('input', {type: 'range', name: 'sweep', ariaLabel: SPECTRAL.name, max: frequencies.length - 1, hidden: frequencies.length < 3, oninput: () => choose(+slider.value, source.selectedIndex)});
  const state = element('b', {className: 'failed'});
  const update = () => {
    slider.value = frequency.selectedIndex = frequencies.findIndex(run => run.frequency === chosenRun.frequency);
    source.selectedIndex = sources.indexOf(chosenRun.source);
    state.textContent = flaw(chosenRun);
  };
  REDRAWS.push(update);
  update();
  return element('nav', {className: 'controls'}, element('label', {}, SPECTRAL.name, frequency), slider, element('label', {}, 'Source', source), state,
    RUNS.length < DATA.runs.total ? `The page keeps ${RUNS.length} of ${DATA.runs.total} runs; all are in summary.json.` : '');
}
