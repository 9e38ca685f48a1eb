// The time, the chosen driver, and the controls that change them.
const views = [map, timeline, batteries, progress], slider = byId('time'), chooser = byId('driver'), playSeconds = 25;
let chosen, playing = 0;

// The drawings have no width in print, or in a hidden frame.
const hasRoom = () => byId('map').clientWidth > 0;

function statusAt(time, states) {
  if (!chosen) {
    const vehicles = states.filter((_, index) => !day.drivers[index].isCharger), many = test => vehicles.filter(test).length;
    const stopped = many(state => state.doing === 'serving' || state.doing === 'waiting');
    const ready = many(state => state.doing === 'ready'), over = day.drivers.every(driver => driver.returns) ? 'home' : 'done';
    return `Vehicles: ${ready ? `${ready} yet to leave; ` : ''}${many(state => state.doing === 'driving')} driving, `
      + `${many(state => state.escorted)} of them escorted; ${stopped} at a site; `
      + `${stations.size ? `${many(state => state.doing === 'charging')} at a station; ` : ''}`
      + `${many(state => state.doing === 'done')} ${over}.`;
  }

  const { drive, done, doing, battery } = states[chosen.index], place = day.sites[done ? drive.to : drive.from].name;
  const work = {
    ready: `leaves ${place} at ${timeText(chosen.starts)}`,
    driving: `drives ${describe(drive)}`,
    serving: `serves ${place}`,
    charging: doing === 'charging' && chargeText(drive),
    waiting: `waits at ${place}`,
    done: chosen.returns && drive.to === chosen.depot ? 'is home' : `has finished at ${place}`,
  }[doing];
  const onBoard = doing === 'done' ? undefined : (chosen.drives.findLast(drive => drive.onBoard && drive.ends <= time) ?? chosen).onBoard;
  return `${chosen.title} ${work}.${onBoard ? ` On board: ${onBoard}.` : ''}`
    + `${chosen.full === undefined ? '' : ` Battery ${figure(battery)} of ${figure(chosen.full)}.`}`;
}

function showTime() {
  const share = slider.value / slider.max, time = share === 1 ? day.ends : day.starts + (day.ends - day.starts) * share;
  const states = day.drivers.map(driver => stateAt(driver, time));
  views.forEach(view => view.show(time, states));
  byId('now').value = timeText(time);
  slider.setAttribute('aria-valuetext', timeText(time));
  byId('status').textContent = statusAt(time, states);
}

function redraw(...stale) {
  if (hasRoom()) stale.forEach(view => view.draw(chosen));
  const partners = new Set(chosen?.escorts.map(drive => drive.partner));
  document.body.classList.toggle('choosing', chosen !== undefined);
  for (const element of document.querySelectorAll('[data-driver]')) {
    element.classList.toggle('chosen', +element.dataset.driver === chosen?.index);
    element.classList.toggle('partner', partners.has(+element.dataset.driver));
  }

  showTime();
}

function choose(driver) {
  chosen = driver;
  chooser.value = driver?.index ?? '';
  map.follow(driver);
  redraw(map);
  for (const list of [byId('timeline'), byId('batteries')]) {
    const item = list.querySelector('.chosen')?.getBoundingClientRect(), frame = list.getBoundingClientRect();
    if (item && (item.top < frame.top || item.bottom > frame.bottom)) list.scrollTop += item.top - frame.top - frame.height / 3;
  }
}

function pause() {
  cancelAnimationFrame(playing);
  playing = 0;
  byId('play').textContent = 'Play';
}

function play() {
  const from = slider.value === slider.max ? 0 : +slider.value, began = performance.now();
  byId('play').textContent = 'Pause';
  playing = requestAnimationFrame(function step() {
    slider.value = from + slider.max * (performance.now() - began) / (1000 * playSeconds);
    showTime();
    if (slider.value === slider.max) pause(); else playing = requestAnimationFrame(step);
  });
}

function listenToMap() {
  const holder = byId('map');
  let held, dragged = false, frame;
  const redrawSoon = () => { cancelAnimationFrame(frame); frame = requestAnimationFrame(() => redraw(map)); };
  for (const [id, factor] of [['zoom-in', 1.8], ['zoom-out', 1 / 1.8], ['zoom-fit', 0]]) {
    byId(id).onclick = () => { map.zoom(factor); redraw(map); };
  }

  // A plain wheel scrolls the page. A pinch on a touchpad arrives as a wheel with Ctrl.
  holder.addEventListener('wheel', event => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const box = holder.getBoundingClientRect(), factor = Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100);
    map.zoom(factor, event.clientX - box.left - box.width / 2, event.clientY - box.top - box.height / 2);
    redrawSoon();
  }, { passive: false });
  holder.onpointerdown = event => { held = map.isZoomed() ? event : undefined; dragged = false; };
  holder.onpointermove = event => {
    if (!event.buttons || event.pointerId !== held?.pointerId) return;
    const right = event.clientX - held.clientX, down = event.clientY - held.clientY;
    if (!dragged && Math.hypot(right, down) < 5) return;
    holder.setPointerCapture(event.pointerId);
    [held, dragged] = [event, true];
    map.pan(right, down);
    redrawSoon();
  };
  holder.onclick = event => { if (dragged) event.stopPropagation(); };
}

for (const driver of day.drivers) chooser.add(new Option(driver.title, driver.index));
for (const sheet of document.querySelectorAll('article')) sheet.style.setProperty('--colour', day.drivers[sheet.dataset.driver].colour);
chooser.onchange = () => choose(day.drivers[chooser.value]);
slider.oninput = () => { pause(); showTime(); };
byId('play').onclick = () => playing ? pause() : play();
byId('print').onclick = () => print();
document.onkeydown = event => { if (event.key === 'Escape') choose(undefined); };
document.querySelector('.pair').onclick = event => {
  if (!event.target.closest('#map, #timeline, #batteries')) return;
  const driver = day.drivers[event.target.closest('[data-driver]')?.dataset.driver];
  choose(driver === chosen ? undefined : driver);
};
listenToMap();

// A phone resizes the window whenever its address bar slides, so only a new width counts.
let drawnWidth;
function fitPage() {
  if (!hasRoom() || drawnWidth === document.body.clientWidth) return;
  drawnWidth = document.body.clientWidth;
  redraw(...views);
}

document.body.classList.add('scripted', day.drivers.length > 6 ? 'large-fleet' : 'small-fleet');
fitPage();
new ResizeObserver(() => requestAnimationFrame(fitPage)).observe(document.body);
