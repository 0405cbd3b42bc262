
// Curves in a box. A curve is {label, points: [{x, y, run}]}, and may name a `mark` in place of a line.

const MOST_CURVES = 8;
const MOST_DOTTED = 25;
const DEGREE_STEPS = [5, 10, 15, 30, 45, 60, 90];
// A click in the legend hides the doubts, but nothing hides a failure.
const FLAWS = [{label: 'In doubt', mark: 'ring', colour: FAINT_INK, curve: 'In doubt'}, {label: 'Not converged', mark: 'cross', colour: ALARM}];

function styled(curves, view) {
  return curves.map((curve, i) => ({colour: PALETTE[i % PALETTE.length], dash: DASHES[i % DASHES.length], ...curve, curve: curve.label, hidden: view.hidden.has(curve.label)}));
}

// Marks on every point of a fine sweep would hide its curve.
function spaced(spots) {
  let last;
  return spots.filter(spot => {
    const hasRoom = spot.curve !== last?.curve || Math.hypot(...plus(spot.at, last.at, -1)) > 20;
    if (hasRoom) last = spot;
    return hasRoom;
  });
}

// Draws curves whose points `place` puts on the sheet, and finds the point nearest to the pointer.
function traces(curves, place, view, {isDotted = true, isBroken = () => false} = {}) {
  const spots = curves.map(curve => curve.points.map(point => ({curve, point, at: place(point)})));
  const drawn = spots.flat().filter(({at}) => at.every(Number.isFinite));
  const flawed = FLAWS.map(kind => ({kind: {...kind, hidden: view.hidden.has(kind.curve)}, own: drawn.filter(({point}) => point.run && flaw(point.run) === kind.label)})).filter(({own}) => own.length);
  return {
    nodes: [
      curves.map(({colour, dash, mark}, i) => [
        !mark && shape('path', {
          d: pathThrough(spots[i].flatMap(({at, point}, k) => k && isBroken(spots[i][k - 1].point, point) ? [null, at] : [at])),
          fill: 'none', stroke: colour, 'stroke-width': 2, 'stroke-dasharray': dash, 'stroke-linejoin': 'round', class: 'curve',
        }),
        (mark || (isDotted && spots[i].length <= MOST_DOTTED)) && drawn.filter(spot => spot.curve === curves[i]).map(({at}) => MARKS[mark ?? 'dot'](...at, colour)),
      ]),
      flawed.map(({kind, own}) => !kind.hidden && (kind.curve ? spaced(own) : own).map(({at, curve}) => MARKS[kind.mark](...at, kind.curve ? curve.colour : kind.colour))),
    ],
    legend: flawed.map(({kind}) => kind),
    near: ([x, y], weight = 1) => d3.least(drawn, ({at}) => Math.hypot(at[0] - x, weight * (at[1] - y))),
  };
}

// A column for each curve, and one that marks the runs not to be trusted if there are any.
function curveTable(xTitle, yTitle, curves) {
  const unitName = yTitle.match(/\(([^(]*)\)$/)?.[1];
  const byX = curves.map(({points}) => new Map(points.map(point => [point.x, point])));
  const flawAt = x => distinct(byX.map(points => points.get(x)?.run).filter(Boolean).map(flaw)).filter(Boolean).join(', ');
  const xs = d3.sort(distinct(byX.flatMap(points => [...points.keys()])));
  const isFlawed = xs.some(flawAt);
  return [
    [xTitle, ...curves.map(curve => titled(curve.label, unitName)), ...isFlawed ? ['Warning'] : []],
    ...xs.map(x => [x, ...byX.map(points => points.get(x)?.y), ...isFlawed ? [flawAt(x)] : []]),
  ];
}

function widened([low = 0, high = 1]) {
  const margin = high - low > 1e-9 * Math.abs(high) ? 0 : 0.05 * Math.abs(high) || 1;
  return [low - margin, high + margin];
}

function degreeStep([low, high]) {
  return high - low >= 20 && high - low <= 720 ? DEGREE_STEPS.find(step => (high - low) / step <= 8) : undefined;
}

// x is {title, isAngle, isWhole, cursor, range}, and y is {title, log, depth, fromZero, isPhase}. Guides are {x or y, label}.
function lineChart(xOptions, yOptions, given, guides = []) {
  const {log, depth, fromZero, isPhase} = yOptions;
  const height = value => log ? Math.log10(value) : value;
  const sorted = given.map(curve => ({...curve, points: d3.sort(curve.points, point => point.x)}));
  return view => {
    const curves = styled(sorted, view);
    const shown = curves.filter(curve => !curve.hidden);
    const xRange = view.range ?? xOptions.range ?? widened(d3.extent(sorted.flatMap(curve => curve.points), point => point.x));
    const heightsOf = ({points}) => points.filter(({x}) => x >= xRange[0] && x <= xRange[1]).map(point => height(point.y)).filter(Number.isFinite);
    const floor = depth ? d3.max(shown.flatMap(heightsOf)) - depth : -Infinity;
    // A curve that lies wholly below the depth does not stretch the axis.
    const heights = shown.map(heightsOf).filter(own => d3.max(own) >= floor).flat().map(value => Math.max(value, floor));
    const [low, high] = widened(d3.extent([...heights, ...fromZero && !log ? [0] : [], ...guides.map(guide => height(guide.y))]));
    const yRange = isPhase ? [-180, 180] : log ? [Math.floor(low), Math.ceil(high)] : d3.nice(low, high > 1 ? high + 0.02 * (high - low) : high, 6);
    const y = axis(yOptions.title, yRange, [272, 12], {log, step: isPhase && 90});
    const x = axis(xOptions.title, xRange, [leftMargin(y), WIDTH - 20], {step: xOptions.isAngle ? degreeStep(xRange) : xOptions.isWhole && xRange[1] - xRange[0] < 6 && 1});
    // A null leaves by the bottom of the box, and does not break its curve.
    const place = point => [x.at(point.x), Math.min(y.at(height(point.y)), depth ? 1e4 : Infinity)];
    const lines = traces(shown, place, view, {isBroken: (one, next) => isPhase && Math.abs(one.y - next.y) > 180});
    const near = ([left, top]) => top < y.start && left > x.start - 5 ? lines.near([left, top], 0.05) : undefined;
    const isSunk = curve => depth && !curve.hidden && !heightsOf(curve).some(value => value >= yRange[0]);
    return {
      height: 318,
      nodes: [
        gridLines(x, y),
        clipped(boxOf(x, y), guides.map(guide => guideLine(guide, x, y, height)),
          Number.isFinite(xOptions.cursor) && segment(x.at(xOptions.cursor), y.start, x.at(xOptions.cursor), y.end, '#f2d580', {'stroke-width': 3, class: 'screen'}),
          view.brush && shape('rect', {x: d3.min(view.brush), y: y.end, width: Math.abs(view.brush[1] - view.brush[0]), height: y.start - y.end, opacity: 0.1})),
        frame(x, y),
        clipped(boxOf({start: x.start - 5, end: x.end + 5}, {start: y.start + (depth ? 0 : 5), end: y.end - 5}), lines.nodes),
      ],
      legend: [...curves.map(curve => isSunk(curve) ? {...curve, label: `${curve.label} (below the axis)`} : curve), ...lines.legend],
      table: () => curveTable(xOptions.title, yOptions.title, shown),
      read: at => {
        const spot = near(at);
        return spot && `${spot.curve.label}: ${number(spot.point.y, 5)} at ${number(spot.point.x, 7)}`;
      },
      pick: at => near(at)?.point.run && chooseRun(near(at).point.run),
      drag: ([from], [to], isDone) => {
        view.brush = isDone ? undefined : [from, to];
        if (isDone && Math.abs(to - from) > 4) view.range = d3.extent([from, to], x.valueAt);
      },
    };
  };
}

function guideLine(guide, x, y, height) {
  const style = {'stroke-dasharray': '3 3'};
  const small = {'font-size': 12, fill: FAINT_INK};
  if (guide.x === undefined) {
    const top = y.at(height(guide.y));
    return [segment(x.start, top, x.end, top, FAINT_INK, style), haloed(x.end - 4, top + (top < y.end + 20 ? 9 : -9), guide.label, 'end', small)];
  }
  return [segment(x.at(guide.x), y.start, x.at(guide.x), y.end, FAINT_INK, style), haloed(x.at(guide.x) + 4, y.end + 10, guide.label, 'start', small)];
}
