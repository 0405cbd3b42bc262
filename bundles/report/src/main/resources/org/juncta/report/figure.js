
// A panel with a figure: its menus, what the pointer does in it, and the files that it saves.

// 2,700 pixels across: 380 to an inch over both columns of a page.
const PNG_SCALE = 5;
const REDRAWS = [];

function download(name, blob) {
  const link = element('a', {download: name, href: URL.createObjectURL(blob)});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

// As in the result's own tables, an apostrophe keeps a spreadsheet from running a name as a formula.
function csvCell(cell) {
  if (typeof cell !== 'string') return cell === undefined || Number.isNaN(cell) ? '' : String(Number.isFinite(cell) ? +cell.toPrecision(12) : cell);
  const text = /^[-+=@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

// The digits that single precision holds.
const single = value => Number.isFinite(value) ? +value.toPrecision(7) : value;

class Figure {
  // What the reader has hidden, zoomed to or turned.
  view = {hidden: new Set()};
  menus = new Map();
  holder = element('div', {className: 'figure'});
  tools = element('div', {className: 'controls tools'});
  readout = element('output');
  note = element('p', {className: 'hint note'});

  // `compose` gets a function that offers a menu, and gives {chart, caption, note}. A chart turns the view into a drawing:
  // {height, nodes, legend} for the sheet, and any of table(), read(point), pick(point), drag(from, to, isDone) and backdrop(scale).
  constructor(id, title, compose) {
    Object.assign(this, {id, title, compose}, panel(id, title));
    this.buttons = ['SVG', 'PNG', 'CSV'].map(format => element('button', {name: format.toLowerCase(), title: `Save as ${format}`, onclick: () => this[`save${format}`]()}, format));
    this.controls.append(element('span', {className: 'saving'}, 'Save', ...this.buttons));
    this.section.append(this.holder, this.readout, this.tools, this.note);
    this.listen();
    REDRAWS.push(() => this.update());
  }

  update() {
    this.menus.forEach(select => select.hidden = true);
    this.content = this.compose((...offer) => this.choose(...offer));
    this.note.textContent = this.content.note ?? '';
    this.draw();
  }

  // Gives one of the options, which are texts or have a label. The reader's choice holds while it is on offer.
  choose(name, options, preferred = options[0]) {
    if (!this.menus.has(name)) {
      const select = element('select', {name, ariaLabel: name, onchange: () => {
        select.chosen = select.value;
        this.view.range = undefined;
        this.update();
      }});
      this.menus.set(name, this.tools.appendChild(select));
    }
    const select = this.menus.get(name);
    const labels = options.map(option => option.label ?? option);
    select.replaceChildren(...labels.map(text => element('option', {value: text}, text)));
    select.selectedIndex = labels.includes(select.chosen) ? labels.indexOf(select.chosen) : options.indexOf(preferred);
    select.hidden = options.length < 2;
    return options[select.selectedIndex];
  }

  draw() {
    this.drawing = this.content.chart(this.view);
    const svg = sheet(this.drawing, this.content.caption ?? '');
    svg.ariaLabel = this.title;
    if (this.svg) this.svg.replaceWith(svg);
    else this.holder.append(svg);
    this.svg = svg;
    this.buttons[2].hidden = !this.drawing.table;
  }

  listen() {
    const {holder} = this;
    const place = ({clientX, clientY}) => {
      const {left, top, width} = holder.getBoundingClientRect();
      return [(clientX - left) * WIDTH / width, (clientY - top) * WIDTH / width];
    };
    let press;
    holder.onpointerdown = event => {
      if (event.button || !this.svg.contains(event.target)) return;
      press = {from: place(event), curve: event.target.closest('[data-curve]')?.dataset.curve};
      holder.setPointerCapture(event.pointerId);
    };
    holder.onpointermove = event => {
      const to = place(event);
      if (press && (press.isDrag ||= Math.hypot(to[0] - press.from[0], to[1] - press.from[1]) > 4) && this.drawing.drag) {
        this.drawing.drag(press.from, to, false);
        this.draw();
      }
      this.readout.value = this.drawing.read?.(to) ?? '';
    };
    holder.onpointerup = event => {
      if (!press) return;
      const {from, curve, isDrag} = press;
      press = undefined;
      if (isDrag) this.drawing.drag?.(from, place(event), true);
      else if (curve === undefined) return this.drawing.pick?.(from);
      else if (!this.view.hidden.delete(curve)) this.view.hidden.add(curve);
      this.draw();
    };
    holder.onpointercancel = () => press = undefined;
    holder.onpointerleave = () => this.readout.value = '';
    holder.ondblclick = () => {
      this.view = {hidden: new Set()};
      this.draw();
    };
  }

  // As it is shown, on white, and without what only serves the screen.
  standalone() {
    const legend = this.drawing.legend?.filter(entry => !entry.hidden);
    const svg = sheet({...this.content.chart(this.view), legend}, this.content.caption ?? '');
    const {height} = svg.viewBox.baseVal;
    svg.querySelectorAll('.screen').forEach(node => node.remove());
    if (this.drawing.backdrop) svg.prepend(bitmap(this.drawing.backdrop(PNG_SCALE), {width: WIDTH, height: this.drawing.height}));
    svg.prepend(shape('title', {}, this.title), shape('rect', {width: WIDTH, height, fill: '#fff'}));
    svg.setAttribute('width', WIDTH);
    svg.setAttribute('height', height);
    return new XMLSerializer().serializeToString(svg);
  }

  saveSVG() {
    download(`${this.id}.svg`, new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', this.standalone()], {type: 'image/svg+xml'}));
  }

  async savePNG() {
    const image = element('img', {src: `data:image/svg+xml,${encodeURIComponent(this.standalone())}`});
    await image.decode();
    const canvas = element('canvas', {width: PNG_SCALE * image.width, height: PNG_SCALE * image.height});
    canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob(blob => download(`${this.id}.png`, blob));
  }

  // Not named as the result's own table, which may lie in the same folder. The byte order mark tells a spreadsheet that this is UTF-8.
  saveCSV() {
    const {caption} = this.content;
    const rows = this.drawing.table().map((row, i) => caption ? [...row, i ? caption : 'Caption'] : row);
    download(`${this.id}-plot.csv`, new Blob(['\ufeff', ...rows.map(row => `${row.map(csvCell).join(',')}\n`)], {type: 'text/csv'}));
  }
}

function showFigure(id, title, compose) {
  const figure = new Figure(id, title, compose);
  figure.update();
  return figure;
}
