// A small chart for each battery that has a limit, all on the same time scale.
const batteries = (() => {
  const drivers = day.drivers.filter(driver => driver.full !== undefined), top = 21, bottom = 68;
  let x, charts = [];

  byId('battery-section').hidden = drivers.length === 0;
  const holders = drivers.map(driver => {
    const holder = byId('batteries').appendChild(document.createElement('div'));
    holder.dataset.driver = driver.index;
    holder.style.setProperty('--colour', driver.colour);
    return holder;
  });

  // Where an escort fills the battery before its leg ends, the line bends there.
  function corners(drive, full) {
    const filled = drive.change > 0 ? Math.min(1, (full - drive.before) / drive.change) : 1;
    const bend = drive.leaves + (drive.arrives - drive.leaves) * filled;
    const atStation = drive.charge === undefined ? [] : [[drive.flows, drive.battery], [drive.ends, drive.after]];
    return [[drive.leaves, drive.before], [bend, drive.battery], [drive.arrives, drive.battery], ...atStation];
  }

  function draw() {
    const width = holders[0]?.clientWidth;
    x = scale(day.starts, day.ends, 4, width - 4);
    charts = drivers.map((driver, index) => {
      const lowest = `lowest ${figure(extent(driver.drives.map(drive => drive.battery))[0])}`;
      const svg = canvas(holders[index], width, bottom + (driver.reserve > 0 ? 33 : 20), `${driver.label}'s battery: ${lowest}`);
      const y = scale(0, driver.full, bottom, top);
      for (const { leaves, arrives } of driver.escorts) {
        add(svg, 'rect', { class: 'band', x: x(leaves), y: top, width: x(arrives) - x(leaves), height: bottom - top });
      }

      for (const { starts, ends } of driver.charges) {
        add(svg, 'rect', { class: 'band plug', x: x(starts), y: top, width: Math.max(2, x(ends) - x(starts)), height: bottom - top });
      }

      const levels = [[driver.starts, driver.first], ...driver.drives.flatMap(drive => corners(drive, driver.full))];
      add(svg, 'path', { class: 'grid', d: `M4 ${top}H${width - 4}M4 ${bottom}H${width - 4}` });
      if (driver.reserve > 0) add(svg, 'path', { class: 'reserve', d: `M4 ${y(driver.reserve)}H${width - 4}` });
      add(svg, 'path', { class: 'level', d: line(levels.map(([time, level]) => [x(time), y(level)])) });
      for (const drive of driver.charges) {
        const mark = add(svg, 'path', { class: 'station used', d: hexagon(x((drive.starts + drive.ends) / 2), top, 5) });
        add(mark, 'title', {}, chargeText(drive));
      }

      add(svg, 'text', { x: 4, y: 14, 'font-weight': 600 }, driver.label);
      add(svg, 'title', {}, driver.title);
      add(svg, 'text', { class: 'tick', x: 4, y: bottom + 14 }, `${lowest} of ${figure(driver.full)}`);
      if (driver.reserve > 0) add(svg, 'text', { class: 'tick', x: 4, y: bottom + 27 }, `reserve ${figure(driver.reserve)}, dashed`);
      const reading = add(svg, 'text', { class: 'reading end', x: width - 4, y: 14 });
      return { driver, reading, cursor: add(svg, 'path', { class: 'cursor', d: `M0 ${top}V${bottom}` }) };
    });
  }

  function show(time, states) {
    for (const { driver, reading, cursor } of charts) {
      reading.textContent = `now ${figure(states[driver.index].battery)}`;
      cursor.setAttribute('transform', `translate(${x(time)})`);
    }
  }

  return { draw, show };
})();
