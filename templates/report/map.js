// The map with its two depth sections, which share its axes. The projection is azimuthal equidistant.

const MAP_SIDE = 660;
const SECTION_SIDE = 270;
const MOST_OUTLINES = 3000;
const STATION = d3.symbol(d3.symbolTriangle, 62)();
const STAR = d3.symbol(d3.symbolStar, 110)();
const STYLES = {
  station: {fill: '#fff', stroke: INK, width: 1.2},
  truth: {fill: 'none', stroke: '#c1121f', width: 1.3},
  ellipse: {stroke: '#39424c'},
  shift: {stroke: '#c1121f'},
};

class Hypocentres {
  constructor(parent, report, onChoice) {
    this.report = report;
    this.stations = report.stations.filter(station => station.place);
    this.truths = report.events.filter(event => event.TRUE_LATITUDE !== null);
    this.shown = {ellipses: true, shifts: true, names: this.stations.length <= 60};
    this.addControls(parent.append('div').attr('class', 'controls'));
    const {svg, caption} = figure(parent, 'map', MAP_SIDE + SECTION_SIDE + 140, MAP_SIDE + SECTION_SIDE + 80);
    this.caption = caption;
    const [left, top, past] = [66, 24, MAP_SIDE + 12];
    this.map = panel(svg, left, top, MAP_SIDE, MAP_SIDE);
    this.westEast = panel(svg, left, top + past, MAP_SIDE, SECTION_SIDE);
    this.southNorth = panel(svg, left + past, top, SECTION_SIDE, MAP_SIDE);
    this.key = svg.append('g').attr('transform', `translate(${left + past + 16},${top + past + 58})`);
    this.fit();
    this.drawKey();
    const surface = this.map.group.append('rect').attr('width', MAP_SIDE).attr('height', MAP_SIDE).attr('fill', 'none').attr('pointer-events', 'all');
    // The plain wheel stays with the page.
    this.zoom = d3.zoom().extent([[0, 0], [MAP_SIDE, MAP_SIDE]]).scaleExtent([0.25, 1e5]).clickDistance(3)
      .filter(event => event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button)
      .wheelDelta(event => -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) / 50))
      .on('zoom', ({transform}) => this.preview(transform)).on('end', ({transform}) => transform !== this.view && this.draw(transform));
    this.surface = surface.call(this.zoom).on('click', event => {
      const [x, y] = d3.pointer(event);
      const away = item => Math.hypot(item.x - x, item.y - y);
      const nearest = d3.least(this.visible, away);
      if (nearest && away(nearest) < 10) onChoice(nearest);
    });
    this.draw(d3.zoomIdentity);
  }

  addControls(controls) {
    const {events, shiftName} = this.report;
    const switches = [
      ['ellipses', 'ellipses', events.some(event => event.MAJOR !== null)],
      ['shifts', shiftName, events.some(event => event.SHIFT !== null)],
      ['names', 'station names', this.stations.length > 0]];
    for (const [name, text] of switches.filter(entry => entry[2])) {
      const box = controls.append('label');
      box.append('input').attr('type', 'checkbox').attr('name', name).property('checked', this.shown[name]).on('change', ({target}) => {
        this.shown[name] = target.checked;
        this.drawKey();
        this.draw(this.view);
      });
      box.append('span').text(` ${text}`);
    }
    controls.append('button').text('Zoom in').on('click', () => this.surface.call(this.zoom.scaleBy, 2));
    controls.append('button').text('Zoom out').on('click', () => this.surface.call(this.zoom.scaleBy, 0.5));
    controls.append('button').text('Epicentres').on('click', () => this.surface.call(this.zoom.transform, this.onEpicentres));
    controls.append('button').text('Network').on('click', () => this.surface.call(this.zoom.transform, d3.zoomIdentity));
    controls.append('span').text('Drag to move, Ctrl and the wheel to zoom, click to open an event.');
  }

  /** Projects everything once, in km from the middle of the epicentres. */
  fit() {
    const {events} = this.report;
    const mean = d3.geoCentroid({type: 'MultiPoint', coordinates: events.map(event => [event.LONGITUDE, event.LATITUDE])});
    this.centre = mean.every(Number.isFinite) ? mean : [0, 0];
    const inKm = this.projection(EARTH_KM, [0, 0]);
    events.forEach(event => event.km = inKm([event.LONGITUDE, event.LATITUDE]));
    const own = [0, 1].map(which => bulk(events.map(event => event.km[which]), 0.025));
    const sites = this.stations.map(station => inKm(station.place));
    const all = own.map((range, which) => d3.extent([...range, ...(sites.length ? bulk(sites.map(site => site[which]), 0.05) : [])]));
    const side = ranges => 1.16 * (d3.max(ranges, ([low, high]) => high - low) || 2);
    this.pixelsPerKm = MAP_SIDE / side(all);
    this.origin = all.map(range => MAP_SIDE / 2 - d3.mean(range) * this.pixelsPerKm);
    this.onEpicentres = d3.zoomIdentity.translate(MAP_SIDE / 2, MAP_SIDE / 2).scale(side(all) / side(own))
      .translate(...own.map((range, which) => -this.origin[which] - d3.mean(range) * this.pixelsPerKm));
    const depths = events.map(event => event.DEPTH).filter(depth => depth !== null);
    this.depths = depths.length ? bulk(depths, 0.05) : [0, 10];
    this.colour = d3.scaleSequential(t => d3.interpolateViridis(0.95 * (1 - t))).domain(widened(this.depths, 1e-6)).clamp(true);
  }

  projection(scale, origin) {
    return d3.geoAzimuthalEquidistant().rotate([-this.centre[0], -this.centre[1]]).scale(scale).translate(origin);
  }

  /** While a gesture lasts, the last drawing is only moved. */
  preview(transform) {
    const k = transform.k / this.view.k;
    this.map.inside.selectChildren().attr('transform', `translate(${transform.x - k * this.view.x},${transform.y - k * this.view.y}) scale(${k})`);
  }

  draw(view) {
    this.view = view;
    const perKm = this.pixelsPerKm * view.k;
    const origin = view.apply(this.origin);
    const project = this.projection(EARTH_KM * perKm, origin);
    const {events, land} = this.report;
    events.forEach(event => [event.x, event.y] = event.km.map((km, which) => origin[which] + km * perKm));
    this.visible = events.filter(({x, y}) => x >= 0 && y >= 0 && x <= MAP_SIDE && y <= MAP_SIDE);
    this.stations.forEach(station => [station.x, station.y] = project(station.place));
    [this.map, this.westEast, this.southNorth].forEach(area => area.clear());
    if (land) drawLand(this.map, project, land);
    drawGraticule(this.map, project);
    if (this.visible.length <= MOST_OUTLINES) this.drawOutlines(project);
    this.drawEvents(this.map, this.visible, event => [event.x, event.y]);
    this.truths.forEach(event => symbol(this.map.inside, STAR, project([event.TRUE_LONGITUDE, event.TRUE_LATITUDE]), STYLES.truth));
    this.stations.forEach(({x, y, name}) => symbol(this.map.inside, STATION, [x, y], STYLES.station).attr('class', 'station').append('title').text(name));
    if (this.shown.names) drawNames(this.map, this.stations, this.visible.slice(0, MOST_OUTLINES));
    drawScaleBar(this.map, perKm);
    const stretch = this.drawSections(origin, perKm);
    this.choose(this.chosen);
    this.describe(stretch);
  }

  drawOutlines(project) {
    const faint = {opacity: Math.min(0.85, 4.5 / this.visible.length ** 0.45), width: this.visible.length > 100 ? 0.6 : 0.9};
    if (this.shown.shifts) {
      marks(this.map, 'shifts', this.visible.filter(event => event.SHIFT !== null), (path, event) => {
        path.moveTo(...project([event.FROM_LONGITUDE, event.FROM_LATITUDE]));
        path.lineTo(event.x, event.y);
      }, () => ({...STYLES.shift, ...faint, width: 0.6}));
    }
    if (this.shown.ellipses) {
      const fits = event => event.MAJOR !== null && !this.isTooWide(event);
      marks(this.map, 'ellipses', this.visible.filter(fits), (path, event) => traceEllipse(path, event, project), () => ({...STYLES.ellipse, ...faint}));
    }
  }

  /** Such an ellipse would only cross the map as stray lines. */
  isTooWide(event) {
    return event.MAJOR * this.pixelsPerKm * this.view.k > MAP_SIDE / 4 && this.visible.length > 20;
  }

  drawEvents(area, events, place) {
    // Larger dots would hide the ellipses of good locations.
    const radius = Math.min(crowding(events.length).radius, area === this.map && this.shown.ellipses ? 3 : 4);
    marks(area, 'events', events, (path, event) => dot(path, ...place(event), radius), event => {
      const colour = event.DEPTH === null ? '#8a929b' : this.colour(event.DEPTH);
      return event.DEPTH_MARKS ? {fill: '#fff', stroke: colour, width: 1.1} : {fill: colour, stroke: INK, width: radius / 9};
    });
  }

  /** Returns the vertical exaggeration, which is 1 if the depths fit. */
  drawSections(origin, perKm) {
    const events = this.visible.filter(event => event.DEPTH !== null);
    const sites = this.stations.filter(({x, y, elevationM}) => elevationM !== null && Math.min(x, y) >= 0 && Math.max(x, y) <= MAP_SIDE);
    const depths = events.length ? bulk(events.map(event => event.DEPTH)) : this.depths;
    const [top, bottom] = widened(d3.extent([...depths, ...sites.map(site => -site.elevationM / 1000)]));
    const fitting = SECTION_SIDE / perKm / (bottom - top);
    const stretch = fitting < 1 || fitting >= 2 ? (fitting < 1 ? fitting : Math.floor(fitting)) : 1;
    this.depth = d3.scaleLinear([top, top + SECTION_SIDE / perKm / stretch], [0, SECTION_SIDE]);
    const east = d3.scaleLinear([0, MAP_SIDE].map(x => (x - origin[0]) / perKm), [0, MAP_SIDE]);
    const north = d3.scaleLinear([0, MAP_SIDE].map(y => (origin[1] - y) / perKm), [0, MAP_SIDE]);
    rule(this.westEast.inside, 0, this.depth(0), MAP_SIDE, this.depth(0), '#b8c0c8');
    rule(this.southNorth.inside, this.depth(0), 0, this.depth(0), MAP_SIDE, '#b8c0c8');
    this.drawEvents(this.westEast, events, event => [event.x, this.depth(event.DEPTH)]);
    this.drawEvents(this.southNorth, events, event => [this.depth(event.DEPTH), event.y]);
    for (const {x, y, elevationM} of sites) {
      symbol(this.westEast.inside, STATION, [x, this.depth(-elevationM / 1000)], STYLES.station);
      symbol(this.southNorth.inside, STATION, [this.depth(-elevationM / 1000), y], STYLES.station);
    }
    axis(this.westEast, 'Bottom', east, 'East, km');
    axis(this.westEast, 'Left', this.depth, 'Depth, km');
    axis(this.southNorth, 'Bottom', this.depth, 'Depth, km');
    axis(this.southNorth, 'Right', north, 'North, km');
    return stretch;
  }

  /** Rings an event in all three panels. */
  choose(event) {
    this.chosen = event;
    const depth = event && event.DEPTH !== null ? this.depth(event.DEPTH) : -99;
    const places = event ? [[event.x, event.y], [event.x, depth], [depth, event.y]] : [];
    [this.map, this.westEast, this.southNorth].forEach((area, i) => area.inside.selectAll('.chosen').data(places.slice(i, i + 1)).join('circle')
      .attr('class', 'chosen').attr('cx', place => place[0]).attr('cy', place => place[1]).attr('r', 9).attr('fill', 'none').attr('stroke', '#e4007c').attr('stroke-width', 2));
  }

  drawKey() {
    const {events, shiftName} = this.report;
    this.key.selectChildren().remove();
    const scale = d3.scaleLinear(this.colour.domain(), [0, 230]);
    d3.range(0, 230, 2).forEach(x => this.key.append('rect').attr('x', x).attr('width', 2.5).attr('height', 10).attr('fill', this.colour(scale.invert(x))));
    axis({outside: this.key, width: 230, height: 10}, 'Bottom', scale, 'Depth, km', made => made.ticks(5));
    const levels = [...new Set(events.filter(event => event.MAJOR !== null).map(event => event.LEVEL))];
    const circle = d3.symbol(d3.symbolCircle, 50)();
    const entries = [
      [true, circle, {fill: this.colour(scale.invert(115)), stroke: INK, width: 0.5}, 'hypocentre'],
      [events.some(event => event.DEPTH_MARKS), circle, {fill: '#fff', stroke: this.colour(scale.invert(115)), width: 1.1}, 'depth unresolved'],
      [levels.length && this.shown.ellipses, 'M-10,0a10,5 0 1 0 20,0a10,5 0 1 0 -20,0', STYLES.ellipse, levels.length === 1 && levels[0] ? `${levels[0]} % ellipse` : 'error ellipse'],
      [events.some(event => event.SHIFT !== null) && this.shown.shifts, 'M-10,3L10,-3', STYLES.shift, shiftName],
      [this.truths.length, STAR, STYLES.truth, 'ground truth'],
      [this.stations.length, STATION, STYLES.station, 'station']];
    entries.filter(entry => entry[0]).forEach(([, shape, style, text], i) => {
      symbol(this.key, shape, [10, 70 + 22 * i], style);
      label(this.key, 30, 74 + 22 * i, text);
    });
  }

  describe(stretch) {
    const {events, land} = this.report;
    const wide = this.shown.ellipses ? this.visible.filter(event => this.isTooWide(event)).length : 0;
    this.caption.text([
      `Epicentres of ${count(this.visible.length)} of ${count(events.length)} events in an azimuthal equidistant projection, and the same events`,
      `seen from the south and from the east, ${stretch === 1 ? 'without vertical exaggeration' : `with a vertical exaggeration of ${plain(+stretch.toPrecision(2))}`}.`,
      this.visible.length > MOST_OUTLINES ? `Ellipses and shifts appear with up to ${count(MOST_OUTLINES)} events in view.`
        : wide ? `Ellipses longer than half the map are left out (${count(wide)}).` : '',
      this.stations.some(station => station.elevationM === null) ? 'Stations are placed by their arrivals’ distances and azimuths.' : '',
      land ? 'Coastlines: Natural Earth.' : ''].filter(Boolean).join(' '));
  }
}

/** Each name takes the side of its station where it hides least. One that would cover another name waits for a closer view. */
function drawNames(area, stations, events) {
  const taken = stations.map(({x, y}) => [x - 6, y - 6, x + 6, y + 4]);
  const overlap = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
  for (const {x, y, name} of stations) {
    const width = 6.2 * name.length;
    const free = [[x + 8, y - 6], [x - 8 - width, y - 6], [x - width / 2, y - 19], [x - width / 2, y + 6]]
      .map(([left, top]) => [left, top, left + width, top + 11])
      .filter(box => Math.min(...box) > 0 && box[2] < area.width && box[3] < area.height && !taken.some(other => overlap(box, other)));
    const box = d3.least(free, place => d3.sum(events, event => overlap(place, [event.x - 3, event.y - 3, event.x + 3, event.y + 3])));
    if (box) {
      taken.push(box);
      haloed(label(area.inside, box[0] + width / 2, box[3] - 1.5, name, 'middle')).attr('font-size', 10).attr('class', 'station-name');
    }
  }
}

function symbol(parent, shape, [x, y], {fill = 'none', stroke, width = 0.9}) {
  return parent.append('g').append('path').attr('d', shape).attr('transform', `translate(${x},${y})`).attr('fill', fill).attr('stroke', stroke).attr('stroke-width', width);
}

/** Point by point on the globe, so that the map turns and scales it as it does the ground. */
function traceEllipse(path, event, project) {
  const toGlobe = d3.geoRotation([-event.LONGITUDE, -event.LATITUDE]).invert;
  const azimuth = event.AZIMUTH * Math.PI / 180;
  for (let step = 0; step < 48; step++) {
    const along = event.MAJOR * Math.cos(step * Math.PI / 24) / DEGREE_KM;
    const across = event.MINOR * Math.sin(step * Math.PI / 24) / DEGREE_KM;
    const offset = [along * Math.sin(azimuth) + across * Math.cos(azimuth), along * Math.cos(azimuth) - across * Math.sin(azimuth)];
    path[step ? 'lineTo' : 'moveTo'](...project(toGlobe(offset)));
  }
  path.closePath();
}
