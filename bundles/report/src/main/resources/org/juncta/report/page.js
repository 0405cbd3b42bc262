
// Lays out the report. Each panel appears if the result has its data, and those that a user looks at first come first.

const MESH = unpackMesh(DATA.model);
// With one domain on both sides, the equations that are solved are the extinction equations themselves.
const MODEL_HAS_RESIDUAL = MESH.marks.some((_, triangle) => !isFreeSheet(MESH, triangle));
const MODEL_HAS_FREE_SHEETS = MESH.marks.some((_, triangle) => isFreeSheet(MESH, triangle));

document.body.append(showHeader(), ...showWarnings(DATA), showRunBar(), ...showTiles(), element('main'),
  element('footer', {}, 'Written by Juncta. The time factor is exp(+iωt). The licence of d3-array, which this page uses, is in its source.'));
showAntenna();
showGain();
showImpedance();
showSpectrum();
showOrders();
showMultipoles();
showAbsorption();
showResonances();
showEchoes('monostatic', 'Monostatic RCS', false);
showModel('model', 'Model', DATA.model, MESH, () => ({...shownOf(DATA.colourings, 'the VTU files'), landmarks: sourceLandmarks(chosenRun.source)}));
showError(MESH);
showSlices(MESH);
showEchoes('rcs', 'Bistatic RCS', true);
showConvergence();
showEigenvalues();
panel('case', 'Case', document.querySelectorAll('section').length % 2 ? '' : 'wide').section.append(element('pre', {className: 'scroll'}, DATA.case));
showRuns();
