// Lays out the page of a model that has not been solved.

function showCheck({title, report, isRefused, warnings, model}) {
  document.title = `${title} – Juncta`;
  document.body.append(
    element('header', {}, element('h1', {}, title), element('p', {}, isRefused ? 'Refused' : 'Checked, and not yet solved')),
    ...(isRefused ? [report, ...warnings] : warnings).map(warning),
    element('main'));
  if (model) showModel('model', 'Model', model, unpackMesh(model));
  if (!isRefused) panel('check', 'Check').section.append(element('pre', {className: 'scroll'}, report));
}

showCheck(DATA);
