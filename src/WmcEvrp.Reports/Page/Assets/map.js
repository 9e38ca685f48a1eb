// The map. It is drawn in pixels, and again after each zoom, so that lines and names keep their size.
const map = (() => {
  const holder = byId('map'), margin = 28, depotRadius = 9;
  const [west, east] = extent(day.sites.map(site => site.x)), [south, north] = extent(day.sites.map(site => site.y));
  const whole = { x: (west + east) / 2, y: (south + north) / 2, zoom: 1 };
  let view = { ...whole }, width, height, pixels, crowded, points, markers;

  byId('map-note').textContent = day.map === 'sketch'
    ? 'The sites have no positions, so this is a sketch from the road distances. North may be in any direction.'
    : 'Legs are drawn as straight lines. Zoom in or choose a vehicle to see more names.';

  const stationRadius = () => crowded ? 7 : 12;
  const legs = drives => drives.map(drive => line([points[drive.from], points[drive.to]])).join('');
  const between = (drive, share) => points[drive.from].map((start, axis) => start + (points[drive.to][axis] - start) * share);
  const lengthOf = drive => Math.hypot(...points[drive.from].map((start, axis) => points[drive.to][axis] - start));

  function draw(chosen) {
    width = holder.clientWidth;
    const shape = Math.min(1, Math.max(0.7, (north - south) / (east - west) || 0));
    height = Math.round(Math.min(width * shape, Math.max(320, innerHeight - 170)));
    const fit = Math.min((width - 2 * margin) / (east - west), (height - 2 * margin) / (north - south));
    pixels = (Number.isFinite(fit) ? fit : 1) * view.zoom;
    points = day.sites.map(site => [width / 2 + (site.x - view.x) * pixels, height / 2 - (site.y - view.y) * pixels]);
    crowded = width * height * view.zoom ** 2 / day.sites.length < 3500;
    holder.className = `${crowded ? 'crowded' : ''} ${view.zoom > 1 ? 'zoomed' : ''}`;

    const svg = canvas(holder, width, height, 'Map of the routes');

    // Hundreds of faint routes would still bury the chosen one, so then only its partners are drawn.
    const stays = driver => !chosen || day.drivers.length <= 100 || chosen.escorts.some(drive => drive.partner === driver.index);
    const drivers = [...day.drivers.filter(driver => driver !== chosen && stays(driver)), ...chosen ? [chosen] : []];
    for (const driver of drivers.filter(driver => driver.escorts.length && (!driver.isCharger || driver === chosen))) {
      add(groupOf(svg, driver), 'path', { class: 'escort', d: legs(driver.escorts) });
    }

    for (const station of stations.values()) drawStation(svg, station, chosen);
    if (chosen) drawShipments(svg, chosen);
    for (const driver of drivers) drawDriver(groupOf(svg, driver), driver, crowded && driver !== chosen);
    for (const point of day.weak) drawWeakPoint(svg, point);
    for (const stop of day.leftOut) drawLeftOut(svg, stop);
    for (const depot of depots) drawDepot(svg, depot);
    drawLabels(svg, chosen);
    if (day.map !== 'sketch') drawScale(svg);
    markers = new Map(drivers.map(driver => [driver, drawMarker(svg, driver)]));
  }

  function drawDepot(svg, site) {
    const [x, y] = points[site];
    const diamond = line([[x, y - depotRadius], [x + depotRadius, y], [x, y + depotRadius], [x - depotRadius, y]]) + 'z';
    add(add(svg, 'path', { class: 'depot', d: diamond }), 'title', {}, day.sites[site].name);
  }

  // A station is wider than a stop or a depot, and lies under them, since it often shares their place.
  function drawStation(svg, { site, rate, price, calls }, chosen) {
    const isUsed = calls.some(({ driver }) => !chosen || driver === chosen);
    const mark = add(svg, 'path', { class: isUsed ? 'station used' : 'station', d: hexagon(...points[site], stationRadius()) });
    const visits = calls.map(({ driver, drive }) => `${driver.title} takes ${figure(drive.charge)} from ${timeText(drive.starts)}`);
    add(mark, 'title', {}, [`${siteText(site)}: rate ${figure(rate)}, price ${figure(price)}`, ...visits].join('\n'));
  }

  function drawWeakPoint(svg, { site, text }) {
    const [cx, cy] = points[site], r = depots.has(site) ? depotRadius + 4 : crowded ? 7 : 9;
    add(add(svg, 'circle', { class: 'weak', cx, cy, r }), 'title', {}, text);
  }

  function drawLeftOut(svg, { site, isRequired, reason }) {
    const [x, y] = points[site], arm = (crowded ? 2.5 : 4) + (isRequired ? 1.5 : 0);
    const cross = line([[x - arm, y - arm], [x + arm, y + arm]]) + line([[x + arm, y - arm], [x - arm, y + arm]]);
    const mark = add(svg, 'path', { class: isRequired ? 'left-out required' : 'left-out', d: cross });
    add(mark, 'title', {}, `${siteText(site)} is left out. ${reason}`);
  }

  function drawDriver(group, driver, small) {
    const drives = driver.isCharger ? driver.drives.filter(drive => drive.partner === undefined) : driver.drives;
    add(add(group, 'path', { class: 'reach', d: legs(drives) }), 'title', {}, driver.title);
    add(group, 'path', { class: driver.isCharger ? 'alone' : 'route', d: legs(drives) });
    for (const drive of small ? [] : drives.filter(drive => lengthOf(drive) > 36)) {
      const [[fromX, fromY], [toX, toY]] = [points[drive.from], points[drive.to]];
      const turn = Math.atan2(toY - fromY, toX - fromX) * 180 / Math.PI;
      add(group, 'path', { class: 'arrow', d: 'M5 0L-4 4V-4z', transform: `translate(${between(drive, 0.6)}) rotate(${turn})` });
    }

    for (const drive of drives.filter(drive => drive.starts !== undefined && drive.charge === undefined)) {
      const [cx, cy] = points[drive.to], tip = `${siteText(drive.to)}: ${driver.title} arrives at ${timeText(drive.arrives)}`;
      const mark = drawStop(group, day.sites[drive.to], cx, cy, small ? 2.8 : 4.5);
      add(mark, 'title', {}, drive.onBoard ? `${tip}; then on board: ${drive.onBoard}` : tip);
    }
  }

  // A shipment's pickup is a triangle that points up, and its delivery one that points down.
  function drawStop(group, { shipsTo, shipsFrom }, cx, cy, r) {
    if (shipsTo === undefined && shipsFrom === undefined) return add(group, 'circle', { class: 'site', cx, cy, r });
    const rise = shipsTo === undefined ? -r : r;
    const corners = [[cx, cy - 1.7 * rise], [cx + 1.5 * r, cy + rise], [cx - 1.5 * r, cy + rise]];
    return add(group, 'path', { class: `site ${shipsTo === undefined ? 'hands-over' : 'collects'}`, d: line(corners) + 'z' });
  }

  // A link bows to one side, so that a direct leg does not hide it.
  function drawShipments(svg, driver) {
    for (const { to } of driver.drives.filter(drive => drive.starts !== undefined && day.sites[drive.to].shipsTo !== undefined)) {
      const [[x, y], [endX, endY]] = [points[to], points[day.sites[to].shipsTo]];
      const bow = [(x + endX) / 2 + (endY - y) / 5, (y + endY) / 2 - (endX - x) / 5];
      add(svg, 'path', { class: 'link', d: `M${x} ${y}Q${bow} ${endX} ${endY}` });
    }
  }

  // A label goes on the first side of its point where it covers no other label. With no such side, it is left out.
  function drawLabels(svg, chosen) {
    const ruler = document.createElement('canvas').getContext('2d');
    ruler.font = '11px system-ui, sans-serif';
    const visible = ([x, y]) => x > 0 && x < width && y > 0 && y < height;
    const named = chosen ? chosen.drives.map(drive => drive.to) : crowded ? [] : day.sites.keys();
    const sites = [...new Set([...depots, ...named])].filter(site => visible(points[site]));
    const taken = [[0, height - 28, 150, 28], ...sites.map(site => [points[site][0] - 3, points[site][1] - 3, 6, 6])];
    const isFree = (x, y, wide) => x > 0 && x + wide < width && y > 0 && y + 12 < height
      && !taken.some(([left, top, w, h]) => x < left + w && left < x + wide && y < top + h && top < y + 12);

    function label([x, y], text, kind, gap) {
      const wide = ruler.measureText(text).width * (kind === 'name' ? 1 : 1.3) + 3;
      const sides = [[x + gap, y - 6], [x - gap - wide, y - 6], [x - wide / 2, y - gap - 12], [x - wide / 2, y + gap]];
      const side = sides.find(([left, top]) => isFree(left, top, wide));
      if (!side) return;
      taken.push([...side, wide, 12]);
      add(svg, 'text', { class: kind, x: side[0], y: side[1] + 10 }, text);
    }

    const nameOf = site => shortened(day.sites[site].name, width < 500 ? 16 : 26);
    for (const site of sites.filter(site => depots.has(site))) label(points[site], nameOf(site), 'tag', depotRadius + 3);
    for (const driver of chosen ? [] : day.drivers.filter(driver => !driver.isCharger)) {
      const reach = drive => lengthOf({ from: driver.depot, to: drive.to });
      label(points[driver.drives.reduce((far, drive) => reach(drive) > reach(far) ? drive : far).to], driver.tag, 'tag of-route', 6);
    }

    // A place that receives several shipments is several sites, and is named once.
    const stationPoints = new Set([...stations.keys()].map(site => `${points[site]}`));
    const beside = site => stationPoints.has(`${points[site]}`) ? stationRadius() + 2 : 7;
    const stops = new Map(sites.filter(site => !depots.has(site)).map(site => [`${points[site]} ${day.sites[site].name}`, site]));
    for (const site of stops.values()) label(points[site], nameOf(site), 'name', beside(site));
  }

  function drawScale(svg) {
    const length = roundStep(40 / pixels);
    add(svg, 'path', { class: 'scale', d: `M10 ${height - 15}v5h${length * pixels}v-5` });
    add(svg, 'text', { class: 'name', x: 16 + length * pixels, y: height - 9 }, figure(length) + (day.map === 'degrees' ? ' km' : ''));
  }

  function drawMarker(svg, driver) {
    const marker = groupOf(svg, driver), half = driver.number > 99 ? 12 : 9;
    marker.classList.add('marker');

    // A charger sits beside its true place, so that it does not hide the vehicle that it escorts.
    const offset = driver.isCharger ? 12 : 0;
    if (driver.isCharger) {
      add(marker, 'rect', { class: 'badge charger', x: offset - half, y: -offset - 8, width: 2 * half, height: 16 });
    } else {
      add(marker, 'circle', { class: 'badge', r: half });
    }

    add(marker, 'text', { class: 'number', x: offset, y: 4 - offset }, driver.number);
    return marker;
  }

  function show(time, states) {
    holder.classList.toggle('under-way', time > day.starts && time < day.ends);
    for (const [driver, marker] of markers) {
      const { drive, done, doing } = states[driver.index];
      marker.setAttribute('transform', `translate(${between(drive, done)})`);
      const isParked = done === 0 && depots.has(drive.from) && !driver.isUnderway;
      marker.style.display = isParked || (doing === 'done' && driver.returns) ? 'none' : '';
    }
  }

  function pan(right, down) {
    view.followed = false;
    view.x = Math.min(east, Math.max(west, view.x - right / pixels));
    view.y = Math.min(north, Math.max(south, view.y + down / pixels));
  }

  // Zooms about a point given in pixels from the middle.
  function zoom(factor, right = 0, down = 0) {
    const next = Math.min(500, view.zoom * factor), kept = view.zoom / next - 1;
    if (next <= 1) {
      view = { ...whole };
      return;
    }

    pan(right * kept, down * kept);
    pixels *= next / view.zoom;
    view.zoom = next;
  }

  // On a crowded map, moves in on the chosen driver and out again, unless the reader has set a view of their own.
  function follow(driver) {
    if (view.zoom > 1 ? !view.followed : !crowded) return;
    const wholePixels = pixels / view.zoom;
    const sites = driver ? [driver.depot, ...driver.drives.map(drive => drive.to)].map(site => day.sites[site]) : [];
    const [left, right] = extent(sites.map(site => site.x)), [low, high] = extent(sites.map(site => site.y));
    const closer = Math.min(6, (width - 4 * margin) / (right - left) / wholePixels, (height - 3 * margin) / (high - low) / wholePixels);
    view = closer > 1 ? { x: (left + right) / 2, y: (low + high) / 2, zoom: closer, followed: true } : { ...whole };
  }

  return { draw, show, follow, pan, zoom, isZoomed: () => view.zoom > 1 };
})();
