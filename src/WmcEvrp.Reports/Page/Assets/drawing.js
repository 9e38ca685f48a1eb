// What the views share. Each view has draw(chosen), which starts afresh at the page's width, and show(time, states).
const byId = id => document.getElementById(id);

// Names reach the page through textContent alone, so they stay text.
function add(parent, tag, attributes = {}, text) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text !== undefined) element.textContent = text;
  return parent.appendChild(element);
}

function canvas(holder, width, height, label) {
  holder.replaceChildren();
  return add(holder, 'svg', { width, height, role: 'img', 'aria-label': label });
}

const groupOf = (parent, driver) => add(parent, 'g', { 'data-driver': driver.index, style: `--colour:${driver.colour}` });
const line = points => 'M' + points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L');
const hexagon = (x, y, r) =>
  line([0, 1, 2, 3, 4, 5].map(n => [x + r * Math.cos(n * Math.PI / 3), y + r * Math.sin(n * Math.PI / 3)])) + 'z';
const scale = (low, high, from, to) => value => from + (to - from) * (value - low) / (high - low || 1);
const extent = values => values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);

function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? letters.slice(0, most - 1).join('') + '…' : text;
}

// The least of 1, 2, 5, 10, 20... that is no less than the given step.
function roundStep(step) {
  const power = 10 ** Math.floor(Math.log10(step));
  return power * [1, 2, 5, 10].find(factor => factor * power >= step * (1 - 1e-9));
}

function ticks(low, high, step) {
  const first = Math.ceil(low / step);
  return step > 0 ? Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step) : [low];
}

function timeTicks(most) {
  const least = dayLength / Math.max(1, most);
  const onClock = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].find(step => step >= least) ?? 1440 * Math.ceil(least / 1440);
  return ticks(day.starts, day.ends, day.clock ? onClock : roundStep(least));
}
