
// The round plots: a pattern's cut, and the Smith chart.

const DISC = {x: WIDTH / 2, y: 170, radius: 140, height: 338};
const DISC_GRID = '#c4ccd8';
const SMITH_LINES = [0.2, 0.5, 1, 2, 5];

const onDisc = (right, up) => [DISC.x + DISC.radius * right, DISC.y - DISC.radius * up];
const ring = (right, up, radius, more) => shape('circle', {cx: onDisc(right, up)[0], cy: onDisc(right, up)[1], r: DISC.radius * radius, fill: 'none', stroke: DISC_GRID, ...more});

// Curves of decibels against degrees. An elevation starts at the top and runs both ways; an azimuth starts at the right.
function polarChart({title, isElevation}, {title: yTitle, depth}, given) {
  const sorted = given.map(curve => ({...curve, points: d3.sort(curve.points, point => point.x)}));
  const at = (degrees, radius) => {
    const [along, across] = [Math.cos, Math.sin].map(part => radius * part(degrees * RADIANS));
    return isElevation ? onDisc(across, along) : onDisc(along, across);
  };
  return view => {
    const curves = styled(sorted, view);
    const shown = curves.filter(curve => !curve.hidden);
    const top = 5 * Math.ceil((d3.max(shown.flatMap(curve => curve.points), point => Number.isFinite(point.y) ? point.y : undefined) ?? 0) / 5);
    const lines = traces(shown.map(closed), point => at(point.x, Math.max(0, 1 + (point.y - top) / depth)), view, {isDotted: false});
    const spokes = isElevation ? d3.range(-150, 181, 30) : d3.range(0, 360, 30);
    const levels = [0.25, 0.5, 0.75, 1];
    return {
      height: DISC.height,
      nodes: [
        levels.map(radius => ring(0, 0, radius, radius === 1 && {stroke: INK})),
        spokes.map(degrees => [segment(...at(0, 0), ...at(degrees, 1), DISC_GRID), label(...at(degrees, 1.14), `${number(degrees)}°`, 'middle', {'font-size': 13})]),
        lines.nodes,
        levels.map(radius => haloed(...at(isElevation ? 15 : 75, radius - 0.05), number(top - depth * (1 - radius)), 'middle', {'font-size': 12, fill: FAINT_INK})),
        label(12, 14, yTitle, 'start'), label(12, 33, `against ${title[0]}`, 'start', {fill: FAINT_INK, 'font-size': 13}),
      ],
      legend: curves.map(curve => curve.points.some(point => point.y > top - depth) ? curve : {...curve, label: `${curve.label} (below the axis)`}),
      table: () => curveTable(title, yTitle, shown),
      read: place => {
        const spot = lines.near(place);
        return spot && `${spot.curve.label}: ${number(spot.point.y)} at ${number(spot.point.x)}°`;
      },
    };
  };
}

// Joins the ends of a cut that lacks only its last step.
function closed(curve) {
  const {points} = curve;
  const isRound = points.length > 2 && points[0].x + 360 - points.at(-1).x < 1.01 * (points[1].x - points[0].x);
  return isRound ? {...curve, points: [...points, points[0]]} : curve;
}

// The frequency at one end of a curve, on a line that leads away from the curve.
function endLabel({re, im, run}, points) {
  const away = Math.atan2(im - d3.mean(points, point => point.im), re - d3.mean(points, point => point.re));
  const at = reach => onDisc(re + reach * Math.cos(away), im + reach * Math.sin(away));
  const [x, y] = at(0.17);
  const isLeft = Math.cos(away) < 0;
  return {
    nodes: [segment(...at(0), ...at(0.14), INK), haloed(x, y, spectralText(run), isLeft ? 'end' : 'start', {'font-size': 12})],
    covers: place => Math.abs(place[0] - x - (isLeft ? -24 : 24)) < 42 && Math.abs(place[1] - y) < 14,
  };
}

// Curves of points {re, im, impedance, run}.
function smithChart(given) {
  const small = {'font-size': 12, fill: FAINT_INK};
  const reactances = SMITH_LINES.flatMap(x => [x, -x]);
  return view => {
    const curves = styled(given, view);
    const shown = curves.filter(curve => !curve.hidden);
    const lines = traces(shown, ({re, im}) => onDisc(re, im), view);
    const marked = shown.map(({points, colour}) => ({colour, point: points.find(point => point.run.frequency === chosenRun.frequency)})).filter(({point}) => point);
    const [first, last] = [0, -1].map(i => shown[0]?.points.at(i));
    const ends = first && Math.hypot(first.re - last.re, first.im - last.im) > 0.2 ? [first, last].map(end => endLabel(end, shown[0].points)) : [];
    const atRim = (place, text) => ends.some(end => end.covers(place)) ? [] : label(...place, text, 'middle', small);
    return {
      height: DISC.height,
      nodes: [
        clipped(ring(0, 0, 1), SMITH_LINES.map(r => ring(r / (1 + r), 0, 1 / (1 + r))), reactances.map(x => ring(1, 1 / x, 1 / Math.abs(x)))),
        segment(...onDisc(-1, 0), ...onDisc(1, 0), DISC_GRID), ring(0, 0, 1, {stroke: INK}),
        SMITH_LINES.map(r => label(...onDisc((r - 1) / (r + 1) - 0.015, 0.055), number(r), 'end', small)),
        reactances.map(x => atRim(onDisc(1.13 * (x * x - 1) / (x * x + 1), 1.1 * 2 * x / (x * x + 1)), `${x > 0 ? '+' : ''}${number(x)}i`)),
        atRim(onDisc(-1.07, 0), '0'), atRim(onDisc(1.07, 0), '∞'),
        lines.nodes,
        marked.map(({point: {re, im}}) => MARKS.patch(...onDisc(re, im), INK)).map(mark => shape('g', {opacity: 0.45}, mark)),
        ends.map(end => end.nodes),
        label(12, 14, 'Reflection coefficient', 'start'), label(12, 33, shown.some(({points: [{run}]}) => SOURCES[run.source].reference[1]) ? 'on a grid of (Z + iX₀) / R₀' : 'on a grid of Z / Z₀', 'start', {fill: FAINT_INK, 'font-size': 13}),
      ],
      legend: [...curves, ...marked.length ? [{label: spectralText(chosenRun), mark: 'patch', colour: '#999da3'}] : [], ...lines.legend],
      table: () => [
        ['Curve', SPECTRAL_AXIS.title, 'Real part', 'Imaginary part', 'Resistance (Ω)', 'Reactance (Ω)', 'Warning'],
        ...shown.flatMap(curve => curve.points.map(({re, im, impedance, run}) => [curve.label, SPECTRAL_AXIS.of(run), re, im, ...impedance, flaw(run)])),
      ],
      read: place => {
        const point = lines.near(place)?.point;
        return point && `${spectralText(point.run)}: Z = ${ohms(point.impedance)}, ${number(decibels(point))} dB`;
      },
      pick: place => place[1] < DISC.height && lines.near(place) && chooseRun(lines.near(place).point.run),
    };
  };
}
