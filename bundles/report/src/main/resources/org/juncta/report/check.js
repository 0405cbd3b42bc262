// Lays out the page of a model that has not been solved.

function showCheck({title, report, isRefused, warnings, model}) {
  document.title = `${title} – Juncta`;
  document.body.append(
    element('header', {}, element('h1', {}, title), element('p', {}, isRefused ? 'Refused' : 'Checked, and not yet solved')),
    ...(isRefused ? [report, ...warnings] : warnings).map(text => element('p', {className: 'warning'}, text)),
    element('main'));
  if (model) showModel(model, unpackMesh(model));
  if (!isRefused) panel('check', 'Check').section.append(element('pre', {className: 'scroll'}, report));
}

showCheck(DATA);
