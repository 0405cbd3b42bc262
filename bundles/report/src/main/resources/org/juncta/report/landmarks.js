
// What is drawn over the model: gaps, dipoles, incoming waves and the names of layers.

const MOST_NAMED = 12;
const SOURCE_COLOUR = '#b3261e';

const centreOf = ({low, high}) => scaled(plus(low, high), 0.5);

// In the viewer's coordinates, where the model fills the unit ball. Among a lattice's cells it lies in a middle one.
const inBall = (model, point) => scaled(plus(plus(point, model.ownCell ?? [0, 0, 0]), centreOf(model), -1), 1 / model.radius);

// A landmark is {name, point}, with a `moment` for a dipole, or else a wave's {travel, field}.
function drawLandmarks(landmarks, model, viewer) {
  const style = {'font-size': 13, fill: SOURCE_COLOUR};
  return landmarks.map(({name, point, moment, travel, field}) => {
    if (travel) {
      // In a corner, where it hides nothing of the model.
      const [right, up] = viewer.frame();
      const at = (along, length) => [56 + length * dot(along, right), 56 - length * dot(along, up)];
      return [[travel, 'k', INK], [field, 'E', SOURCE_COLOUR]].map(([along, letter, fill]) =>
        [arrow(at(along, 0), at(along, 36), fill), haloed(...at(along, 46), letter, 'middle', {fill, 'font-style': 'italic', class: 'landmark'})]);
    }
    const centre = inBall(model, point);
    const [x, y] = viewer.project(centre);
    return [
      moment && arrow(...[-1, 1].map(side => viewer.project(plus(centre, moment, 0.12 * side / viewer.zoom))), SOURCE_COLOUR),
      shape('circle', {cx: x, cy: y, r: 3.5, fill: SOURCE_COLOUR, stroke: '#fff', 'stroke-width': 1.5}),
      landmarks.length <= MOST_NAMED && haloed(x + 9, y - (moment ? 20 : 12), shortened(name, 200, 13), 'start', {...style, class: 'landmark'}),
    ];
  });
}

// Each layer's name, at the leftmost corner of its interface and on its own side of that.
function drawLayerNames(planes, viewer) {
  return planes.length > MOST_NAMED ? [] : planes.map(({z, below, above}, i) => {
    const [x, y] = d3.least(SQUARE.map(corner => viewer.project([...corner, z])), ([left]) => left);
    const name = (text, shift) => haloed(Math.max(4, x), y + shift, shortened(text, 120, 12), 'start', {'font-size': 12, fill: FAINT_INK});
    return [i === 0 && name(below, 14), name(above, -14)];
  });
}
