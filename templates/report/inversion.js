// The page of an inversion: the crust, the delays on the map, and the fit of the held-out events.

const inversion = JSON.parse(document.getElementById('data').textContent);
const layers = inversion.layers.map(([p, s, unresolved, remark], i) => ({rays: [p, s], unresolved, remark, top: inversion.tops[i]}));
const events = inversion.events.map(([longitude, latitude, depth]) => ({place: [longitude, latitude], depth}));
const stations = inversion.stations.map(([name, longitude, latitude, ...delays]) => ({name, place: [longitude, latitude], delays}));
const solutions = [inversion.result, ...inversion.others];
const GREY = '#7b848e';
const CRUST_HEIGHT = 440;
const DELAY_MAP_SIDE = 480;

/** From the highest event or top down to a little below the deepest. */
const [shallowest, deepest] = (() => {
  const [low, high] = d3.extent([...bulk(events.map(event => event.depth)), ...inversion.tops]);
  return [low, high + 0.12 * (high - low || 10)];
})();
layers.forEach((layer, i) => layer.span = [i ? layer.top : shallowest, layers[i + 1]?.top ?? deepest]);

/** A panel with depth down its side, where the unresolved layers are shaded. */
function depthChart(parent, name, width) {
  const area = chart(parent, name, width, CRUST_HEIGHT);
  const y = d3.scaleLinear([shallowest, deepest], [0, area.height]);
  for (const {span: [top, bottom], unresolved} of layers) {
    if (unresolved) area.inside.append('rect').attr('class', 'unresolved').attr('y', y(top)).attr('width', area.width).attr('height', y(bottom) - y(top)).attr('fill', '#eef0f2');
    rule(area.inside, 0, y(top), area.width, y(top), '#dde1e5');
  }
  axis(area, 'Left', y, 'Depth, km');
  return {area, y};
}

/** `quantities` have a colour and `of(speeds)`, which gives the value from a layer's Vp and Vs. */
function drawProfiles(parent, name, width, title, quantities) {
  const {area, y} = depthChart(parent, name, width);
  const all = [inversion.start, inversion.hypo71, ...solutions].flat();
  const [low, high] = widened(d3.extent(quantities.flatMap(({of}) => all.map(of))), 0.08);
  const x = d3.scaleLinear([Math.min(low, high - 0.1), Math.max(high, low + 0.1)], [0, area.width]);
  for (const {colour, of} of quantities) {
    layers.forEach(({span: [top, bottom]}, i) => {
      const [left, right] = d3.extent(solutions, crust => x(of(crust[i])));
      area.inside.append('rect').attr('class', 'range').attr('x', left).attr('width', right - left).attr('y', y(top)).attr('height', y(bottom) - y(top)).attr('fill', colour).attr('opacity', 0.22);
    });
    const steps = (crust, stroke, thickness, dashes) => area.inside.append('path').attr('fill', 'none').attr('stroke', stroke).attr('stroke-width', thickness).attr('stroke-dasharray', dashes)
      .attr('d', d3.line()(layers.flatMap(({span}, i) => span.map(depth => [x(of(crust[i])), y(depth)]))));
    steps(inversion.start, GREY, 1.2, '5 3');
    steps(inversion.hypo71, colour, 1.1, '1.5 2.5');
    steps(inversion.result, colour, 2, null).attr('class', 'result');
  }
  axis(area, 'Bottom', x, title);
  return area;
}

function drawCrust(parent) {
  const speeds = drawProfiles(parent, 'speeds', 420, 'Speed, km/s', WAVES.map(({colour}, wave) => ({colour, of: layer => layer[wave]})));
  waveKey(speeds);
  speeds.caption.text('The result (solid), the start (dashed) and the result in Hypo71’s form (dotted).'
    + (inversion.others.length ? ' Bands span the solutions from all starts.' : '')
    + (layers.some(layer => layer.unresolved) ? ' Grey layers are unresolved.' : ''));
  drawProfiles(parent, 'ratios', 220, 'Vp/Vs', [{colour: INK, of: ([vp, vs]) => vp / vs}]).caption.text('Their ratio.');
  drawRays(parent);
  drawDepths(parent);
}

function drawRays(parent) {
  const {area, y} = depthChart(parent, 'rays', 220);
  const x = d3.scaleLinear([0, 1.08 * d3.max(layers, layer => d3.max(layer.rays)) || 1], [0, area.width]);
  for (const {span: [top, bottom], rays} of layers) {
    const thickness = Math.min(10, 0.42 * (y(bottom) - y(top)));
    rays.forEach((number, wave) => area.inside.append('rect').attr('class', 'bar').attr('y', y((top + bottom) / 2) + (wave - 1) * thickness)
      .attr('width', x(number)).attr('height', thickness).attr('fill', WAVES[wave].colour).append('title').text(`${count(number)} ${WAVES[wave].name} rays`));
  }
  axis(area, 'Bottom', x, 'Rays', made => made.ticks(3).tickFormat(d3.format('~s')));
  area.caption.text('Rays of P and S through each layer.');
}

function drawDepths(parent) {
  const {area, y} = depthChart(parent, 'depths', 200);
  const bins = d3.bin().domain(y.domain()).thresholds(y.ticks(30))(events.map(event => event.depth));
  const x = d3.scaleLinear([0, 1.08 * d3.max(bins, bin => bin.length)], [0, area.width]);
  area.inside.append('g').selectAll('rect').data(bins).join('rect').attr('y', bin => y(bin.x0)).attr('height', bin => y(bin.x1) - y(bin.x0))
    .attr('width', bin => x(bin.length)).attr('fill', '#5b8db8').attr('stroke', '#fff').attr('stroke-width', 0.6);
  axis(area, 'Bottom', x, 'Events', made => made.ticks(3).tickFormat(d3.format('~s')));
  area.caption.text('Depths of the events used.');
}

function listLayers(table) {
  const range = (i, wave) => d3.extent(solutions, crust => crust[i][wave]).map(speed => speed.toFixed(2)).join(' to ');
  const columns = [
    ['Layer', i => i + 1],
    ['Top, km', i => plain(layers[i].top)],
    ...WAVES.flatMap(({name}, wave) => [
      [`Start V${name.toLowerCase()}`, i => inversion.start[i][wave].toFixed(2)],
      [`V${name.toLowerCase()}, km/s`, i => inversion.result[i][wave].toFixed(2)],
      ...(inversion.others.length ? [['From all starts', i => range(i, wave)]] : [])]),
    ['Vp/Vs', i => (inversion.result[i][0] / inversion.result[i][1]).toFixed(3)],
    ...WAVES.map(({name}, wave) => [`${name} rays`, i => count(layers[i].rays[wave])]),
    ['Remark', i => layers[i].remark, 'text']];
  table.append('thead').append('tr').selectAll('th').data(columns).join('th').attr('class', column => column[2]).text(column => column[0]);
  table.append('tbody').selectAll('tr').data(d3.range(layers.length)).join('tr')
    .selectAll('td').data(i => columns.map(([, cell, kind]) => [cell(i), kind])).join('td').attr('class', cell => cell[1]).text(cell => cell[0]);
}

function drawDelays(parent, wave) {
  const {svg, caption} = figure(parent, `delays-${WAVES[wave].name.toLowerCase()}`, DELAY_MAP_SIDE + 70, DELAY_MAP_SIDE + 86);
  const area = panel(svg, 60, 24, DELAY_MAP_SIDE, DELAY_MAP_SIDE);
  const places = {type: 'MultiPoint', coordinates: stations.map(station => station.place)};
  const [longitude, latitude] = d3.geoCentroid(places);
  const framed = {type: 'MultiPoint', coordinates: [...places.coordinates, ...(stations.length < 3 ? events.map(event => event.place) : [])]};
  const project = d3.geoAzimuthalEquidistant().rotate([-longitude, -latitude]).fitExtent([[40, 40], [area.width - 40, area.height - 40]], framed);
  if (inversion.land) drawLand(area, project, inversion.land);
  drawGraticule(area, project);
  const dots = events.map(event => project(event.place));
  marks(area, 'events', dots, (path, [x, y]) => dot(path, x, y, 1.4), () => ({fill: GREY, opacity: 0.55}));
  // One clock error must not bleach all the other stations.
  const reach = d3.quantile(stations, stations.length > 20 ? 0.95 : 1, station => Math.abs(station.delays[wave])) || 0.01;
  const colour = d3.scaleDiverging([reach, 0, -reach], d3.interpolateRdBu).clamp(true);
  const shape = d3.symbol(d3.symbolTriangle, Math.max(20, Math.min(150, 9000 / stations.length)))();
  for (const station of stations) {
    [station.x, station.y] = project(station.place);
    symbol(area.inside, shape, [station.x, station.y], {fill: colour(station.delays[wave]), stroke: INK, width: 0.7}).attr('class', 'station')
      .append('title').text(`${station.name}: ${station.delays[wave].toFixed(3)} s`);
  }
  if (stations.length <= 30) drawNames(area, stations, []);
  drawScaleBar(area, project.scale() / EARTH_KM);
  const key = svg.append('g').attr('transform', `translate(${60 + (DELAY_MAP_SIDE - 260) / 2},${DELAY_MAP_SIDE + 36})`);
  const scale = d3.scaleLinear([-reach, reach], [0, 260]);
  d3.range(0, 260, 2).forEach(x => key.append('rect').attr('x', x).attr('width', 2.5).attr('height', 10).attr('fill', colour(scale.invert(x))));
  axis({outside: key, width: 260, height: 10}, 'Bottom', scale, `${WAVES[wave].name} delay, s`, made => made.ticks(5));
  caption.text(`${WAVES[wave].name} arrives late at red stations and early at blue ones. Dots are the events used.${inversion.land ? ' Coastlines: Natural Earth.' : ''}`);
}

/** Both figures have one scale, so that they can be compared by eye. */
function drawFit(parent) {
  const {residuals, picks} = inversion;
  const reach = 3 * d3.quantile(residuals, 0.75, pick => Math.abs(pick[2])) || 0.01;
  const {radius, opacity} = crowding(residuals.length);
  [['before', 'in the start'], ['after', 'in the result']].forEach(([name, where], which) => {
    const area = chart(parent, `residuals-${name}`, 390, 320);
    const x = d3.scaleLinear([0, 1.03 * bulk(residuals.map(pick => pick[1]))[1] || 1], [0, area.width]);
    const y = residualScale(area, [reach]);
    marks(area, 'points', residuals, (path, pick) => dot(path, x(pick[1]), y(pick[2 + which]), radius), ([wave]) => ({fill: WAVES[wave].colour, opacity}));
    axis(area, 'Bottom', x, 'Epicentral distance, km');
    waveKey(area);
    const outside = residuals.filter(pick => pick[1] > x.domain()[1] || Math.abs(pick[2 + which]) > y.domain()[1]).length;
    area.caption.text(`Residuals ${name}: ${sampled({points: residuals, of: picks}, 'picks')} ${where}.${beyond(outside)}`);
  });
  const area = chart(parent, 'rms', 300, 320);
  const x = d3.scaleLinear([0, 1.2 * d3.max(inversion.rms, all => d3.quantile(all, 0.9)) || 0.01], [0, area.width]);
  const y = d3.scaleLinear([0, 100], [area.height, 0]);
  [[GREY, 1.4, '5 3'], [INK, 2, null], [INK, 1.1, '1.5 2.5']].forEach(([stroke, width, dashes], which) => {
    const sorted = d3.sort(inversion.rms[which]);
    area.inside.append('path').attr('fill', 'none').attr('stroke', stroke).attr('stroke-width', width).attr('stroke-dasharray', dashes)
      .attr('d', d3.line().curve(d3.curveStepAfter)([[0, y(0)], ...sorted.map((rms, i) => [x(rms), y(100 * (i + 1) / sorted.length)])]));
  });
  axis(area, 'Bottom', x, 'RMS, s');
  axis(area, 'Left', y, 'Events that fit better, %');
  area.caption.text('The start (dashed), the result (solid) and Hypo71’s form (dotted).');
}

const [rmsBefore, rmsAfter, rmsHypo71] = inversion.rms.map(all => `${d3.median(all).toFixed(3)} s`);
const entries = d3.select('#summary').selectAll('div').data([
  ['events used', count(events.length)],
  ['stations with delays', count(stations.length)],
  ['held-out RMS before', rmsBefore],
  ['after', rmsAfter],
  ['in Hypo71’s form', rmsHypo71]]).join('div');
entries.append('dt').text(entry => entry[0]);
entries.append('dd').text(entry => entry[1]);

drawCrust(d3.select('#crust .figures'));
listLayers(d3.select('#layers'));
if (stations.length) WAVES.forEach((_, wave) => (wave === 0 || layers.some(layer => layer.rays[1])) && drawDelays(d3.select('#delays .figures'), wave));
else d3.select('#delays').remove();
drawFit(d3.select('#fit .figures'));
