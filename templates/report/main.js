// Reads the page's data, and lays out what there is of it.

const stored = id => JSON.parse(document.getElementById(id).textContent);
const report = stored('data');
const columns = columnsOf(report.columns);
report.events = named(columns, stored('rows'));
report.events.forEach((event, number) => event.number = number);
report.stations = report.stations.map(([name, latitude, longitude, elevationM, ...spreads]) =>
  ({name, place: latitude === null ? null : [longitude, latitude], elevationM, spreads})).sort((a, b) => collator.compare(a.name, b.name));

const {events, failures, residuals, wadati} = report;
const valuesOf = key => events.map(event => event[key]).filter(value => value !== null);

function summarise() {
  const median = (key, decimals, unit) => valuesOf(key).length ? `${d3.median(valuesOf(key)).toFixed(decimals)}${unit}` : null;
  const figures = [
    ['events', count(events.length)],
    ['not located', failures.length && count(failures.length)],
    ['with doubts', valuesOf('DOUBTS').length && count(valuesOf('DOUBTS').length)],
    ['depth unresolved', valuesOf('DEPTH_MARKS').length && count(valuesOf('DEPTH_MARKS').length)],
    ['stations', report.stations.length && count(report.stations.length)],
    ['median RMS', median('RMS', 2, ' s')],
    ['median gap', median('GAP', 0, '°')],
    ['median major semi-axis', median('MAJOR', 2, ' km')],
    ['median shift', median('SHIFT', 2, ' km')]];
  const entries = d3.select('#summary').selectAll('div').data(figures.filter(entry => entry[1])).join('div');
  entries.append('dt').text(entry => entry[0]);
  entries.append('dd').text(entry => entry[1]);
}

/** A section without content is taken out. */
function section(id, hasContent, fill) {
  const element = d3.select(`#${id}`);
  if (hasContent) fill(element);
  else element.remove();
}

let map;
let table;

async function choose(event) {
  map.choose(event);
  table.choose(event);
  const parcel = await unpack(Math.floor(event.number / report.eventsPerParcel));
  if (table.chosen === event) showDetail(d3.select('#detail'), event, parcel[event.number % report.eventsPerParcel]);
}

summarise();
section('hypocentres', events.length, element => map = new Hypocentres(element, report, choose));
const measured = report.stations.filter(station => station.spreads.some(Boolean));
section('fit', measured.length || wadati, element => {
  const figures = element.select('.figures');
  if (residuals.points.length) drawResiduals(figures, residuals);
  if (wadati) drawWadati(figures, wadati);
  if (measured.length) drawStationResiduals(figures, measured);
});
const spreads = report.histograms.filter(key => valuesOf(key).length);
section('spreads', spreads.length, element => spreads.forEach(key =>
  drawHistogram(element.select('.figures'), columns.find(column => column.key === key), valuesOf(key), spreads.length > 3 ? 260 : 355)));
section('events', events.length, element => table = new Table(element, columns.filter(column => column.title), events, {onChoice: choose}));
section('failures', failures.length, element => new Table(element, FAILURE_COLUMNS, named(FAILURE_COLUMNS, failures)));
