// A row for each vehicle and charger, under an axis that stays in sight while the rows scroll.
const timeline = (() => {
  const holder = byId('timeline'), labelWidth = day.drivers.length > 100 ? 94 : 80, row = day.drivers.length > 24 ? 18 : 26;
  const typeLetters = Math.min(16, day.drivers.reduce((most, driver) => Math.max(most, driver.type?.length ?? 0), 0));
  let x, cursor, left;

  function draw() {
    const width = holder.clientWidth, height = row * day.drivers.length;

    // Types stand beside the labels where there is room.
    left = labelWidth + (width > 450 ? 6.5 * typeLetters : 0);
    x = scale(day.starts, day.ends, left, width - 16);
    const axis = canvas(byId('timeline-axis'), width, 16, 'Time axis'), svg = canvas(holder, width, height, 'Timeline of the day');
    for (const time of timeTicks((width - left) / 50)) {
      add(axis, 'text', { class: 'tick middle', x: x(time), y: 11 }, timeText(time));
      add(svg, 'path', { class: 'grid', d: `M${x(time)} 0v${height}` });
    }

    for (const driver of day.drivers) drawRow(groupOf(svg, driver), driver, row * (driver.index + 0.5), width);
    cursor = add(svg, 'path', { class: 'cursor', d: `M0 0v${height}` });
  }

  function drawRow(group, driver, y, width) {
    function bar(kind, from, to, height, tip) {
      const rect = add(group, 'rect', { class: kind, x: x(from), y: y - height / 2, width: x(to) - x(from), height });
      add(rect, 'title', {}, `${timeText(from)} to ${timeText(to)}: ${tip}`);
      return rect;
    }

    add(add(group, 'rect', { class: 'row', y: y - row / 2, width, height: row }), 'title', {}, driver.title);
    add(group, 'text', { x: 2, y: y + 4 }, driver.label);
    if (driver.type && left > labelWidth) {
      add(group, 'text', { class: 'tick type', x: labelWidth - 6, y: y + 4 }, shortened(driver.type, typeLetters));
    }

    add(group, 'path', { class: 'waiting', d: `M${x(driver.starts)} ${y}H${x(driver.ends)}` });
    for (const drive of driver.drives) {
      const partner = day.drivers[drive.partner];
      bar(partner ? 'together' : 'driving', drive.leaves, drive.arrives, partner ? row - 5 : 7, describe(drive));
      if (drive.ends > drive.starts && drive.charge === undefined) bar('service', drive.starts, drive.ends, 10, siteText(drive.to));
    }

    // A stop to charge shows even where it takes no time.
    for (const drive of driver.charges) {
      const rect = bar('plugged', drive.starts, drive.ends, row - 8, chargeText(drive));
      rect.setAttribute('width', Math.max(3, x(drive.ends) - x(drive.starts)));
      rect.setAttribute('rx', 5);
    }

    // Escorts that follow on with the same partner share one label.
    const runs = [];
    for (const { partner, leaves, arrives } of driver.escorts) {
      const last = runs.at(-1);
      if (last?.partner === partner && x(leaves) - last.to < 2) last.to = x(arrives);
      else runs.push({ partner, from: x(leaves), to: x(arrives) });
    }

    for (const { partner, from, to } of runs) {
      const { tag } = day.drivers[partner];
      if (to - from > 7.5 * tag.length) add(group, 'text', { class: 'number on-band', x: (from + to) / 2, y: y + 4 }, tag);
    }
  }

  return { draw, show: time => cursor.setAttribute('transform', `translate(${x(time)})`) };
})();
