
// A pattern in three dimensions. Radius and colour both rise with the decibels.

const MOST_MERIDIANS = 72;
const MOST_PARALLELS = 46;

function thinnedAngles(angles, most) {
  return angles.length <= most ? angles : d3.range(most).map(i => angles[Math.round(i * (angles.length - 1) / (most - 1))]);
}

// Rows of θ, φ and decibels, on a grid.
function lobeChart(rows, title, depth) {
  const levels = d3.rollup(rows, ([row]) => row[2], row => row[1], row => row[0]);
  const top = d3.max(rows, row => row[2]);
  const thetas = thinnedAngles(d3.sort(distinct(rows.map(row => row[0]))), MOST_PARALLELS);
  const phis = closed({points: thinnedAngles(d3.sort(levels.keys()), MOST_MERIDIANS).map(x => ({x}))}).points.map(({x}) => x);
  const nodes = phis.map(phi => thetas.map(theta => {
    const share = Math.max(0, 1 + (levels.get(phi).get(theta) - top) / depth) || 0;
    return {share, point: scaled(towards(theta * RADIANS, phi * RADIANS), share)};
  }));
  const faces = d3.cross(d3.range(1, phis.length), d3.range(1, thetas.length), (i, k) => [nodes[i - 1][k - 1], nodes[i - 1][k], nodes[i][k], nodes[i][k - 1]])
    .filter(corners => corners.some(corner => corner.share > 0))
    .map(corners => ({points: corners.map(corner => corner.point), colour: colourAt(RISING, d3.mean(corners, corner => corner.share))}));
  // In short pieces, so that the lobes hide them where they should.
  const spokes = d3.cross([[1, 0, 0], [0, 1, 0], [0, 0, 1]], d3.range(23), (along, i) => ({points: [scaled(along, i / 20), scaled(along, (i + 1) / 20)]}));
  return view => {
    const [azimuth, elevation] = view.turn ?? view.turned ?? [0.6, 0.45];
    const [right, up, eye] = viewFrom(azimuth, elevation);
    const place = point => [235 + 140 * dot(point, right), 175 - 140 * dot(point, up)];
    const piece = ({points, colour}) => {
      const d = pathThrough(points.map(place));
      if (!colour) return shape('path', {d, stroke: INK});
      const light = 0.75 + 0.25 * (Math.abs(dot(unit(cross(plus(points[2], points[0], -1), plus(points[3], points[1], -1))), eye)) || 0);
      return shape('path', {d: `${d}Z`, fill: css(scaled(colour, light)), stroke: css(scaled(colour, 0.85 * light))});
    };
    return {
      height: DISC.height,
      nodes: [
        shape('g', {'stroke-width': 0.7, 'stroke-linejoin': 'round'}, d3.sort([...faces, ...spokes], ({points}) => d3.mean(points, point => dot(point, eye))).map(piece)),
        [...'xyz'].map((name, i) => haloed(...place([0, 1, 2].map(k => k === i ? 1.24 : 0)), name, 'middle', {'font-style': 'italic'})),
        colourBar(WIDTH - 90, 40, 300, RISING, [top - depth, top], title),
      ],
      table: () => [['θ (degrees)', 'φ (degrees)', title], ...rows.map(row => row.map(single))],
      read: () => 'Drag to turn',
      drag: (from, to, isDone) => {
        const start = view.turned ?? [0.6, 0.45];
        view.turn = [start[0] - (to[0] - from[0]) / 130, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, start[1] + (to[1] - from[1]) / 130))];
        if (isDone) view.turned = view.turn;
      },
    };
  };
}
