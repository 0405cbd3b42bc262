
// The runs' figures along a sweep, and the resonances.

// Figures that share an axis.
const FAMILIES = [
  {label: 'Share of the incoming power', keys: /^(reflect|transmitt|absorpt)ance$/, fromZero: true},
  {label: 'Cross section', keys: /_m2$/, fromZero: true},
  {label: 'Enhancement', keys: /_enhancement$/, fromZero: true},
  {label: 'Peak gain', keys: /_dbi$/},
  {label: 'Power', keys: /^(input|emitted|guided|radiated.*)_w$/, fromZero: true},
];
const CHECKS = /residual|galerkin|balance|error/;
// These describe a run, or have a panel of their own.
const UNPLOTTED = /^(converged|iterations|interpolated|in_doubt|theta_deg|phi_deg|s_share|s11_db|reference_ohm|re(sist|act)ance_ohm|estimated_error)$/;
const MOST_MARKED_RESONANCES = 6;

function figureKeys(runs) {
  return distinct(runs.flatMap(run => Object.keys(run.figures))).filter(key => MODEL_HAS_RESIDUAL || !/^(extinction_residual|residual_)/.test(key));
}

function figureCurves(keys) {
  return keys.map(key => ({label: meaning(key).name, of: run => run.figures[key] / meaning(key).size}));
}

function showSpectrum() {
  const lit = RUNS.filter(run => Object.keys(run.figures).some(key => !CHECKS.test(key) && !UNPLOTTED.test(key)));
  const swept = distinct(lit.map(run => run.frequency)).length > 1 ? lit : lit.filter(run => INCIDENCES[run.source]);
  if (!swept.length || !sweepsThrough(nearest(swept), lit).length) return;
  showFigure('spectrum', 'Spectrum', choose => {
    const {entry, note} = shownOf({entries: swept});
    const own = sweepsThrough(entry, lit);
    const sweep = choose('against', own.length ? own : [{...SPECTRAL_AXIS, label: '', caption: sourceName(entry.source), runs: [entry]}]);
    const keys = figureKeys(sweep.runs).filter(key => !UNPLOTTED.test(key));
    const lone = d3.sort(keys.filter(key => !FAMILIES.some(family => family.keys.test(key))), key => CHECKS.test(key));
    const family = choose('figure', [
      ...FAMILIES.map(known => ({...known, members: keys.filter(key => known.keys.test(key))})).filter(({members}) => members.length),
      ...lone.map(key => ({label: meaning(key).name, members: [key], fromZero: key === 'efficiency'})),
    ]);
    const y = {title: titled(family.label, meaning(family.members[0]).unit), fromZero: family.fromZero};
    const resonances = sweep.isAngle ? [] : d3.sort(RESONANCES, own => -own.strength).slice(0, MOST_MARKED_RESONANCES);
    const guides = resonances.map(resonance => ({x: sweep.of(resonance), label: `Q = ${number(resonance.q, 3)}`}));
    return {note, caption: sweep.caption, chart: sweepChart(sweep, y, figureCurves(family.members), guides)};
  });
}

const RESONANCES = (DATA.resonances ?? []).map(row => ({...row, frequency: row.frequency_hz}));

function showResonances() {
  if (!DATA.resonances) return;
  if (!RESONANCES.length) {
    panel('resonances', 'Resonances').section.append(hint('None was found within the band.'));
    return;
  }
  const points = RESONANCES.map(resonance => ({x: SPECTRAL_AXIS.of(resonance), y: resonance.q}));
  const x = {title: SPECTRAL_AXIS.title, range: widened(d3.extent([...RUNS, ...RESONANCES], SPECTRAL_AXIS.of))};
  const rows = RESONANCES.map(resonance => [SPECTRAL_AXIS.of(resonance), resonance.q, resonance.strength]);
  const head = [SPECTRAL_AXIS.title, 'Q', 'Strength'];
  const chart = lineChart(x, {title: 'Quality factor', log: true}, [{label: 'Resonance', mark: 'patch', points}]);
  showFigure('resonances', 'Resonances', () => ({chart: view => ({...chart(view), table: () => [head, ...rows]})}))
    .section.append(element('div', {className: 'scroll short'}, table(head, rows.map(row => row.map((value, i) => number(value, i ? 3 : 6))))));
}
