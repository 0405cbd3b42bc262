
// The colours of the model's triangles: by domain, by named surface, or by a run's values.

const SURFACE_VALUES = [
  {key: 'electric', label: 'Electric current', title: '|j| (A/m)'}, {key: 'magnetic', label: 'Magnetic current', title: '|m| (V/m)'},
  {key: 'residual', label: 'Extinction residual', title: 'Extinction residual'}, {key: 'error', label: 'Estimated error', title: 'Part of the error'},
];
const SHEET = 8;
const FED = 16;
const FAULTY = 32;
const SHEET_COLOUR = [200, 204, 212];
const MARKED_COLOUR = [255, 205, 40];

function domainColour(domain) {
  const hex = PALETTE[(domain - 1) % PALETTE.length];
  return [1, 3, 5].map(at => 50 + 0.85 * parseInt(hex.slice(at, at + 2), 16));
}

const isFreeSheet = ({sides}, triangle) => sides[2 * triangle] === sides[2 * triangle + 1];

// How many surfaces lie between each domain and the background.
function nesting({sides}, count) {
  const depths = Array.from({length: count}, (_, domain) => domain ? Infinity : 0);
  for (let isOpen = true; isOpen;) {
    isOpen = false;
    sides.forEach((domain, i) => {
      if (depths[sides[i ^ 1]] + 1 >= depths[domain]) return;
      depths[domain] = depths[sides[i ^ 1]] + 1;
      isOpen = true;
    });
  }
  return depths;
}

const swatch = (label, colour) => ({label, mark: 'patch', colour: css(colour)});

// A surface has the colour of the domain that it encloses, also where a cut shows it from within.
function byDomain(model, {marks}, shown, depths, media) {
  const colours = shown.map((_, domain) => domain && domainColour(domain));
  const owner = (near, far) => shown[near] && (!shown[far] || depths[near] >= depths[far]) ? near : far;
  const has = bits => marks.some(mark => mark & bits);
  return {
    colourOf: (triangle, near, far) => marks[triangle] & (FED | FAULTY) ? MARKED_COLOUR : marks[triangle] & SHEET || near === far ? SHEET_COLOUR : colours[owner(near, far)],
    legend: [
      ...d3.range(shown.length).filter(domain => shown[domain]).slice(0, MOST_NAMED).map(domain => swatch(model.domains[domain] + (media ? `: ${media[domain]}` : ''), colours[domain])),
      ...has(SHEET) ? [swatch('Conducting sheet', SHEET_COLOUR)] : [], ...has(FED) ? [swatch('Gap', MARKED_COLOUR)] : [],
    ],
  };
}

function bySurface({label, members}) {
  const own = new Set(unpack(members, Int32Array));
  return {colourOf: triangle => own.has(triangle) ? MARKED_COLOUR : SHEET_COLOUR, legend: [swatch(label, MARKED_COLOUR)]};
}

function byValue({key, title}, [largest, packed], mesh) {
  const levels = unpack(packed, Uint8Array);
  const colours = d3.range(256).map(level => colourAt(RISING, level / 255));
  const isBlind = triangle => key === 'residual' && isFreeSheet(mesh, triangle);
  return {
    colourOf: triangle => isBlind(triangle) ? SHEET_COLOUR : colours[levels[triangle % levels.length]], scale: {largest, title},
    legend: mesh.marks.some((_, triangle) => isBlind(triangle)) ? [swatch('Sheets, on which this means nothing', SHEET_COLOUR)] : [],
  };
}

function cornerColours({corners, sides, marks}, shown, colourOf, onlyFaulty) {
  const [fronts, backs] = [0, 1].map(() => new Uint8Array(4 * corners.length));
  for (let triangle = 0; triangle < marks.length; triangle++) {
    const behind = sides[2 * triangle];
    const front = sides[2 * triangle + 1];
    if (!shown[behind] && !shown[front] && behind !== front && !(marks[triangle] & SHEET)) continue;
    if (onlyFaulty && !(marks[triangle] & FAULTY)) continue;
    // A flat value comes from a triangle's last corner.
    const at = 12 * triangle + 8;
    fronts.set(colourOf(triangle, front, behind), at);
    backs.set(colourOf(triangle, behind, front), at);
    fronts[at + 3] = marks[triangle];
    backs[at + 3] = 1;
  }
  return [fronts, backs];
}
