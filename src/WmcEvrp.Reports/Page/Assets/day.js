// The plan's data, and where everyone is at a given time.
const day = JSON.parse(document.getElementById('data').textContent);
const dayLength = day.ends - day.starts || 1;

// From Okabe and Ito's palette for colour-blind readers, with two of Paul Tol's. Yellow is kept for escorts.
const palette = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#332288', '#56b4e9', '#882255'];

const depots = new Set(day.depots.map(depot => depot.site));
const stations = new Map(day.stations.map(station => [station.site, { ...station, calls: [] }]));

day.drivers.forEach((driver, index) => {
  driver.index = index;
  driver.tag = (driver.isCharger ? 'C' : 'V') + driver.number;
  driver.title = driver.type ? `${driver.label} (${driver.type})` : driver.label;
  driver.depot = driver.drives[0].from;
  driver.starts = driver.drives[0].leaves;
  driver.ends = driver.drives.at(-1).ends ?? driver.drives.at(-1).arrives;
  driver.colour = '#55606d';
  driver.escorts = driver.drives.filter(drive => drive.partner !== undefined);
  driver.charges = driver.drives.filter(drive => drive.charge !== undefined);
  driver.drives.forEach((drive, leg) => {
    drive.before = leg ? driver.drives[leg - 1].after : driver.first;
    drive.after = drive.battery + (drive.charge ?? 0);
  });

  // Energy flows once the visitor has plugged in.
  for (const drive of driver.charges) {
    drive.flows = Math.max(drive.starts, drive.ends - drive.charge / stations.get(drive.to).rate);
    stations.get(drive.to).calls.push({ driver, drive });
  }
});

// Colours go round each depot in turn, so that neighbouring routes differ.
function bearing(driver) {
  const pull = axis => driver.drives.reduce((sum, drive) => sum + day.sites[drive.to][axis] - day.sites[driver.depot][axis], 0);
  return Math.atan2(pull('x'), pull('y'));
}

day.drivers.filter(driver => !driver.isCharger).sort((one, other) => one.depot - other.depot || bearing(one) - bearing(other))
  .forEach((driver, turn) => { driver.colour = palette[turn % palette.length]; });

const decimals = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });
const count = (many, noun) => `${many} ${noun}${many === 1 ? '' : 's'}`;

function figure(value) {
  const size = Math.abs(value);
  return size < 1e-9 ? '0' : size < 0.1 ? String(+value.toPrecision(2)) : size < 1e21 ? decimals.format(value) : value.toPrecision(6);
}

function timeText(time) {
  if (!day.clock) return figure(time);
  const minutes = Math.round(Math.abs(time)), twoDigits = part => String(part).padStart(2, '0');
  return `${time <= -0.5 ? '-' : ''}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

// The drive under way or last finished, how much of it is done, and what the driver is doing.
function stateAt(driver, time) {
  const drive = driver.drives.findLast(drive => drive.leaves <= time) ?? driver.drives[0];
  const done = time < drive.leaves ? 0 : time >= drive.arrives ? 1 : (time - drive.leaves) / (drive.arrives - drive.leaves);
  const doing = time < driver.starts ? 'ready'
    : done < 1 ? 'driving'
    : time >= driver.ends ? 'done'
    : !(time >= drive.starts && time < drive.ends) ? 'waiting'
    : drive.charge === undefined ? 'serving' : 'charging';
  const taken = !(time >= drive.flows) ? 0 : drive.charge * (time >= drive.ends ? 1 : (time - drive.flows) / (drive.ends - drive.flows));
  const battery = Math.max(0, Math.min(driver.full, drive.before + drive.change * done)) + taken;
  return { drive, done, doing, battery, escorted: doing === 'driving' && drive.partner !== undefined };
}

function describe(drive) {
  const partner = drive.partner === undefined ? '' : ` with ${day.drivers[drive.partner].label}`;
  return `from ${day.sites[drive.from].name} to ${day.sites[drive.to].name}${partner}`;
}

function chargeText({ to, charge }) {
  const { price } = stations.get(to);
  return `takes ${figure(charge)} at ${day.sites[to].name}, ${price > 0 ? `for ${figure(charge * price)}` : 'free'}`;
}

const siteText = site => day.sites[site].name + (day.sites[site].needs ? ` (${day.sites[site].needs})` : '');
