
// The plots of one run's parts: bars, and a matrix.

const MOST_BARS = 14;
const MATRIX_DECIBELS = 40;

// Bars {label, value}. The largest are drawn, and the table has all.
function barChart(kind, title, all) {
  const largest = new Set(d3.sort(all, bar => -Math.abs(bar.value)).slice(0, MOST_BARS));
  const bars = all.filter(bar => largest.has(bar)).map(bar => ({...bar, text: shortened(bar.label, 190, 13)}));
  const pitch = Math.min(44, 280 / bars.length);
  const [low, high] = widened(d3.extent([0, ...bars.map(bar => bar.value).filter(Number.isFinite)]));
  const y = {start: 20 + pitch * bars.length, end: 12, ticks: []};
  const x = axis(title, d3.nice(low < 0 && high > 0 && bars.every(bar => bar.value >= 0) ? 0 : low, high + 0.2 * (high - low), 5), [20 + d3.max(bars, bar => textWidth(bar.text, 13)), WIDTH - 20], {count: 5});
  return () => ({
    height: y.start + 46,
    nodes: [gridLines(x, y), bars.map(({text, value}, i) => {
      const middle = 16 + pitch * (i + 0.5);
      const [from, to] = d3.extent([0, Number.isFinite(value) ? value : 0], x.at);
      return [
        shape('rect', {x: from, y: middle - 0.32 * pitch, width: to - from, height: 0.64 * pitch, fill: PALETTE[0]}),
        label(x.start - 7, middle, text, 'end', {'font-size': 13}),
        label(to + 5, middle, value === Infinity ? 'without bound' : number(value), 'start', {'font-size': 12}),
      ];
    }), frame(x, y)],
    legend: all.length > bars.length ? [{label: `The largest ${bars.length} of ${all.length}`, mark: 'patch', colour: PALETTE[0]}] : [],
    table: () => [[kind, title], ...all.map(bar => [bar.label, bar.value])],
  });
}

// Cells {row, column, re, im}, which count from 1.
function matrixChart(names, cells) {
  const [left, top, size] = [110, 12, 280];
  const pitch = size / names.length;
  const phase = ({re, im}) => Math.atan2(im, re) / RADIANS;
  const ticks = d3.range(0, names.length, Math.ceil(names.length / 12)).map(i => ({value: i + 1, text: String(i + 1)}));
  const x = {...axis('Driven port', [0.5, names.length + 0.5], [left, left + size]), ticks};
  const y = {...axis('Receiving port', [names.length + 0.5, 0.5], [top + size, top]), ticks};
  return () => ({
    height: top + size + 46,
    nodes: [cells.map(cell => {
      const share = 1 + decibels(cell) / MATRIX_DECIBELS;
      const [across, down] = [x.at(cell.column), y.at(cell.row)];
      const ink = {fill: share > 0.55 ? INK : '#fff', 'font-size': names.length > 4 ? 11 : 14};
      return [
        shape('rect', {x: across - pitch / 2, y: down - pitch / 2, width: pitch, height: pitch, fill: css(colourAt(RISING, share)), stroke: '#fff', 'stroke-width': Math.min(1, pitch / 20)}),
        names.length <= 6 && [label(across, down - 8, `${number(decibels(cell), 3)} dB`, 'middle', ink), label(across, down + 8, `${number(Math.round(phase(cell)))}°`, 'middle', ink)],
      ];
    }), frame(x, y), colourBar(left + size + 16, top, top + size, RISING, [-MATRIX_DECIBELS, 0], '|S| (dB)')],
    table: () => [
      ['Receiving port', 'Driven port', 'Receiving name', 'Driven name', 'Real part', 'Imaginary part', 'Magnitude (dB)', 'Phase (degrees)'],
      ...cells.map(cell => [cell.row, cell.column, names[cell.row - 1], names[cell.column - 1], cell.re, cell.im, decibels(cell), phase(cell)]),
    ],
    read: ([across, down]) => {
      const cell = cells.find(({row, column}) => row === Math.round(y.valueAt(down)) && column === Math.round(x.valueAt(across)));
      return cell && `From ${names[cell.column - 1]} to ${names[cell.row - 1]}: ${number(decibels(cell))} dB, ${number(phase(cell))}°`;
    },
  });
}
