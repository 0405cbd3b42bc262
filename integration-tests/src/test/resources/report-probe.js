// Works the controls of a report as a user would, and leaves what it saw in an attribute of the body.
{
  const seen = {errors: []};
  addEventListener('error', event => seen.errors.push(event.message));
  addEventListener('securitypolicyviolation', event => seen.errors.push(`blocked ${event.blockedURI}`));
  const all = selector => [...document.querySelectorAll(selector)];
  const one = selector => document.querySelector(selector);

  const countPixels = (canvas, holds) => {
    const {width, height} = canvas;
    const pen = Object.assign(document.createElement('canvas'), {width, height}).getContext('2d');
    pen.drawImage(canvas, 0, 0);
    const {data} = pen.getImageData(0, 0, width, height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) count += data[i + 3] > 200 && holds(data[i], data[i + 1], data[i + 2]);
    return count;
  };
  const isBlue = (red, green, blue) => blue > red + 60;

  const set = (control, property, value, event) => {
    control[property] = value;
    control.dispatchEvent(new Event(event));
  };

  const work = async () => {
    seen.panels = all('section').map(section => section.id);
    seen.heading = one('h1').textContent;
    seen.domain = all('.domains b')[1]?.textContent;
    seen.medium = all('.domains .medium')[1]?.textContent;
    seen.images = all('img').length;
    const view = one('#model canvas');
    seen.marked = countPixels(view, (red, green, blue) => red > 170 && green > 130 && blue < 60) > 100;
    if (!one('#runs')) return;
    seen.patternStart = one(':is(#rcs, #gain) > div:nth-child(2)')?.chart.data[1][0];
    seen.plotsDrawn = all('.uplot canvas, .slice').every(canvas => countPixels(canvas, isBlue) > 50);
    const model = one('#model canvas');
    const changes = action => {
      const before = model.toDataURL();
      action();
      return model.toDataURL() !== before;
    };
    seen.drawn = countPixels(model, isBlue) > 10000;
    seen.junctionsDrawn = countPixels(model, (red, green) => red > 200 && green < 40) > 100;
    seen.turns = changes(() => model.dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowLeft'})));
    seen.cuts = changes(() => set(one('[name=depth]'), 'value', 0.25, 'input'));
    seen.topLayer = one('#layers th')?.textContent;
    seen.cells = one('#model .hint')?.textContent.split(' cells')[0];
    seen.angleCuts = [...all('#angles [name=cut] option')].map(option => option.textContent).join('; ');
    seen.spectrumView = one('#spectrum [name=figure] option')?.textContent;
    seen.interfacesDrawn = Boolean(seen.topLayer) && changes(() => one('.domains input').click());
    seen.hides = changes(() => one('.domains input')?.click());
    seen.colours = [1, 2, 3].every(index => changes(() => set(one('[name=colour]'), 'selectedIndex', index, 'change')));
    for (const select of all('select')) {
      for (let index = 0; index < select.length; index++) {
        set(select, 'selectedIndex', index, 'change');
        await Promise.resolve();
      }
    }
  };

  addEventListener('load', () => work().catch(error => seen.errors.push(error.stack)).then(() => {
    document.body.dataset.seen = encodeURIComponent(JSON.stringify(seen));
  }));
}
