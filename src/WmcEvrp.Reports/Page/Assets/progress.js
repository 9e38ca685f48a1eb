// The best cost against the search's time.
const progress = (() => {
  const news = day.progress, holder = byId('progress'), height = 170, bottom = height - 22;
  byId('progress-section').hidden = news.length === 0;

  const fleet = best => `${count(best.vehicles, 'vehicle')} and ${count(best.chargers, 'charger')}`;
  const tell = best => `${figure(best.cost)} after ${best.seconds.toFixed(2)} s, with ${fleet(best)}`;

  function draw() {
    if (news.length === 0) return;
    const width = holder.clientWidth, svg = canvas(holder, width, height, 'The best cost against time');
    const [low, high] = extent(news.map(best => best.cost)), last = news.at(-1), end = Math.max(last.seconds, day.searched);
    const room = (high - low || high / 50 || 1) / 12, left = 12 + 7 * figure(high).length;
    const x = scale(0, end, left, width - 14), y = scale(low - room, high + room, bottom, 6);
    for (const cost of ticks(low - room, high + room, roundStep(room * (high > low ? 2.5 : 0.5)))) {
      add(svg, 'path', { class: 'grid', d: `M${left} ${y(cost)}H${width}` });
      add(svg, 'text', { class: 'tick end', x: left - 6, y: y(cost) + 4 }, figure(cost));
    }

    for (const seconds of ticks(0, end, roundStep(end * Math.max(0.1, 60 / width)))) {
      add(svg, 'text', { class: 'tick middle', x: x(seconds), y: height - 6 }, figure(seconds));
    }

    const steps = news.map((best, index) => `${index ? 'H' : 'M'}${x(best.seconds)}${index ? 'V' : ' '}${y(best.cost)}`);
    add(svg, 'path', { class: 'level', d: `${steps.join('')}H${x(end)}` });
    const sequel = news.length > 1 ? `The best cost ${tell(last)}.` : 'No cheaper one was found.';
    byId('progress-note').textContent = `The first plan cost ${tell(news[0])}. ${sequel}`;
  }

  return { draw, show() {} };
})();
