// Draws the stock of the shown plan, and of the pinned one under it, on axes that hold both.
const places = [
  { name: "Vendor", colour: "#009e73" },
  { name: "Warehouse", colour: "#0072b2", hasCapacity: true },
  { name: "Display", colour: "#d55e00", repeatsEachTransfer: true },
];
const pinnedColour = "#868c93";
// A capacity more than this many times the stock would flatten the curve, so it is named and not drawn.
const mostHeadroom = 4;
// More copies of a curve than this would be a solid band, and slow to draw.
const mostCopies = 6000;

// An axis from low to high with at most so many intervals, each 1, 2 or 5 times a power of ten.
function axisOver(low, high, mostIntervals) {
  const span = high - low || 1;
  const power = 10 ** Math.floor(Math.log10(span / mostIntervals));
  const slack = 1e-9;
  for (const step of [1, 2, 5, 10, 20, 50].map(factor => factor * power)) {
    const first = Math.floor(low / step + slack);
    const last = Math.ceil((low + span) / step - slack);
    if (last - first > mostIntervals) continue;
    const ticks = Array.from({ length: last - first + 1 }, (_, i) => +((first + i) * step).toPrecision(12));
    return { ticks, low: ticks[0], high: ticks.at(-1) };
  }
}

function curveOf(plan, place) {
  const [low, high, width, path] = plan.curves[places.indexOf(place)];
  return { low, high, width, path: paths[path], perCycle: place.repeatsEachTransfer ? plan.n : 1 };
}

// The display's axis starts near its buffer, since its teeth are small beside that. The others start at 0.
function stockAxis(place, plans, mostIntervals) {
  const curves = plans.map(plan => curveOf(plan, place));
  const lowest = Math.min(...curves.map(curve => curve.low));
  const highest = Math.max(...curves.map(curve => curve.high));
  const limits = place.hasCapacity ? plans.map(plan => plan.capacity ?? 0) : [];
  const nearLimits = limits.filter(limit => highest === 0 || limit <= mostHeadroom * highest);
  const low = place.repeatsEachTransfer ? lowest : Math.min(0, lowest);
  return axisOver(low, Math.max(highest, ...nearLimits), mostIntervals);
}

function curveMarkup(plan, place, { x, y, years }) {
  const { low, high, width, path, perCycle } = curveOf(plan, place);
  const period = plan.cycle / perCycle;
  const across = (x(period) - x(0)) / width;
  const up = (y(high) - y(low)) / gridHeight || -1;
  const [, start, steps] = path.match(/^(M0 \d+)(.*)$/);
  const copies = count => start + steps.repeat(Math.min(count, mostCopies));
  const colour = plan.isPinned ? pinnedColour : place.colour;
  return `<g class="${plan.isPinned ? "pinned-curve" : "curve"}" stroke="${colour}"
    clip-path="url(#plot)"><g transform="translate(${x(0)} ${y(low)}) scale(${across} ${up})">
    <path class="later" d="${copies(Math.ceil(years / period))}"/><path d="${copies(perCycle)}"/></g></g>`;
}

// Each W is a dashed line, named in a key above the chart, where no curve can cover the name.
function capacityMarkup(plans, place, axis, { x, y, years, em }) {
  const shownCapacity = plans.find(plan => !plan.isPinned)?.capacity;
  const limited = plans.filter(plan => plan.capacity !== null && !(plan.isPinned && plan.capacity === shownCapacity));
  const colourOf = plan => plan.isPinned ? "#5c636a" : place.colour;
  const isDrawn = plan => plan.capacity <= axis.high;
  const lines = limited.filter(isDrawn).map(plan => `<line class="capacity" stroke="${colourOf(plan)}"
    x1="${x(0)}" x2="${x(years)}" y1="${y(plan.capacity)}" y2="${y(plan.capacity)}"/>`);
  const names = limited.map(plan => `<tspan style="fill:${colourOf(plan)}">`
    + (isDrawn(plan) ? `- - W = ${plan.capacity}` : `W = ${plan.capacity}, off the scale`) + "</tspan>");
  return `${lines.join("")}<text id="capacities" x="${x(years)}" y="${y(axis.high) - .5 * em}"
    text-anchor="end">${names.join(" ")}</text>`;
}

function placeMarkup(place, plans, { x, years, em, top, height }) {
  const mostIntervals = Math.max(2, Math.min(5, Math.floor(height / (1.15 * em))));
  const axis = stockAxis(place, plans, mostIntervals);
  const y = units => top + height * (axis.high - units) / (axis.high - axis.low);
  const frame = { x, y, years, em };
  const ticks = axis.ticks.map(units => `
    <line class="grid" x1="${x(0)}" x2="${x(years)}" y1="${y(units)}" y2="${y(units)}"/>
    <text class="tick" x="${x(0) - .4 * em}" y="${y(units) + .35 * em}" text-anchor="end">${units}</text>`);
  const unit = axis.low > 0 ? ` (units, from ${axis.low} up)` : " (units)";
  const needsRoomForKey = place.hasCapacity && x(years) < 32 * em;
  const title = place.name + (needsRoomForKey ? "" : unit);
  return `<g id="${place.name.toLowerCase()}">${ticks.join("")}
    <text class="place" x="${x(0)}" y="${top - .5 * em}" style="fill:${place.colour}">${title}</text>
    ${place.hasCapacity ? capacityMarkup(plans, place, axis, frame) : ""}
    ${plans.map(plan => curveMarkup(plan, place, frame)).join("")}</g>`;
}

// The drawing is in pixels, so that its labels are as large as the text on any screen.
function drawStock(svg, plans) {
  if (plans.length === 0) return svg.replaceChildren();
  const { width, height } = svg.getBoundingClientRect();
  const em = parseFloat(getComputedStyle(svg).fontSize);
  const margin = { left: 3.2 * em, right: em, abovePlace: 1.6 * em, bottom: 2.5 * em };
  const plotWidth = width - margin.left - margin.right;
  const pitch = (height - margin.bottom) / places.length;
  const longestCycle = Math.max(...plans.map(plan => plan.cycle));
  const time = axisOver(0, longestCycle, plotWidth > 30 * em ? 10 : 5);
  const x = years => margin.left + plotWidth * years / time.high;
  const charts = places.map((place, i) => placeMarkup(place, plans, {
    x, years: time.high, em, top: i * pitch + margin.abovePlace, height: pitch - margin.abovePlace,
  }));
  const label = (text, years, y) => `<text x="${x(years)}" y="${y}" text-anchor="middle">${text}</text>`;
  svg.innerHTML = `<clipPath id="plot"><rect x="${margin.left - 1}" width="${plotWidth + 2}" height="${height}"/>
    </clipPath>${charts.join("")}
    ${time.ticks.map(years => label(years, years, height - 1.4 * em)).join("")}
    ${label("Time (years)", time.high / 2, height - .25 * em)}`;
}
