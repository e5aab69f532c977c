// The data of a report, as Report.java wrote them into the page. A place is [longitude, latitude].

import {KINDS} from './kinds.js';
import {collator} from './text.js';

const stored = id => JSON.parse(document.getElementById(id).textContent);

/** Makes objects of rows. What is missing at a row's end is null. */
function named(keys, rows) {
  const blank = Object.fromEntries(keys.map(key => [key, null]));
  return rows.map(cells => {
    const row = {...blank};
    for (let i = 0; i < cells.length; i++) row[keys[i]] = cells[i];
    return row;
  });
}

export const report = stored('data');
export const kind = KINDS[report.kind];
export const isComparison = report.kind === 'COMPARISON';
export const isCalibration = report.kind === 'CALIBRATION';

export const columns = new Map([...report.columns, ['REMARKS', 'Remarks']].map(([key, title, decimals]) => [key, {key, title: kind.titles[key] ?? title, decimals}]));

/** Beside its columns an event has the `place` and `depth` at which it is drawn, and the place that it came `from`. */
export const events = named([...columns.keys(), 'number', 'place', 'depth', 'from', 'truth', 'km', 'pixel'], stored('rows'));
events.forEach((event, number) => {
  const former = event.FROM_LATITUDE === null ? null : [event.FROM_LONGITUDE, event.FROM_LATITUDE];
  const isFormer = event.LATITUDE === null;
  event.number = number;
  event.place = isFormer ? former : [event.LONGITUDE, event.LATITUDE];
  event.depth = isFormer ? event.FROM_DEPTH : event.DEPTH;
  event.from = isFormer ? null : former;
  event.REMARKS = [event.STATUS, event.DEPTH_MARKS && 'depth unresolved', event.DOUBTS?.replace(/:[^;]*/g, '')].filter(Boolean).join('; ') || null;
});

export const truths = named(['number', 'latitude', 'longitude', 'depth', 'km', 'azimuth', 'downKm', 'laterS', 'isCovered'], report.truths);
for (const truth of truths) {
  truth.event = events[truth.number];
  truth.event.truth = truth;
  truth.place = [truth.longitude, truth.latitude];
}

export const failures = named(['id', 'time', 'reason'], report.failures);

export const stations = report.stations
  .map(([name, latitude, longitude, elevationM, ...spreads]) => ({name, place: latitude === null ? null : [longitude, latitude], elevationM, spreads}))
  .sort((a, b) => collator.compare(a.name, b.name));
export const placedStations = stations.filter(station => station.place);

export function valuesOf(key) {
  return events.map(event => event[key]).filter(value => value !== null);
}

/** An event's arrivals and the runs of its search for a depth. They are packed, and only its own parcel is opened. */
export async function detailsOf({number}) {
  const parcel = document.querySelectorAll('.parcel')[Math.floor(number / report.eventsPerParcel)];
  const bytes = Uint8Array.from(atob(parcel.textContent), letter => letter.charCodeAt(0));
  const all = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
  const [arrivals, runs] = all[number % report.eventsPerParcel];
  return {
    arrivals: named(['station', 'phase', 'km', 'azimuth', 'travel', 'residual', 'weight', 'reason', 'isOutlier', 'delay', 'probability'], arrivals),
    runs: named(['stage', 'isBest', 'start', 'depth', 'rms', 'erh', 'erz', 'failure'], runs),
  };
}
