// The parts of the globe that the map offers. A view is a square: its `centre` and its side in km.

import {events, isCalibration, isComparison, placedStations, truths} from './data.js';
import {EARTH_KM} from './ground.js';
import {bulk, lengthOf} from './ranges.js';

const LEAST_SIDE_KM = 0.01;
const MOST_SIDE_KM = 42000;
/** The first view widens by at most these factors: for the last stray epicentres, and for the stations or the arrows' starts. */
const ROOM_FOR_STRAYS = 1.7;
const ROOM_FOR_CONTEXT = 2.5;

/** Azimuthal equidistant about the view's centre, onto a square of `side` pixels. */
export function projectionOf({centre, sideKm}, side) {
  return d3.geoAzimuthalEquidistant().rotate([-centre[0], -centre[1]]).scale(EARTH_KM * side / sideKm).translate([side / 2, side / 2]);
}

/** The view whose centre is where this one has the point, in shares of its side, and which is `zoom` times as close. */
export function moved(view, point, zoom = 1) {
  const centre = projectionOf(view, 1).invert(point);
  return {centre: centre.every(Number.isFinite) ? centre : view.centre, sideKm: Math.max(LEAST_SIDE_KM, Math.min(MOST_SIDE_KM, view.sideKm / zoom))};
}

const mean = d3.geoCentroid({type: 'MultiPoint', coordinates: events.map(event => event.place)});
export const middle = mean.every(Number.isFinite) ? mean : [0, 0];
const inKm = d3.geoAzimuthalEquidistant().rotate([-middle[0], -middle[1]]).scale(EARTH_KM).translate([0, 0]);

/** The ranges in km to the east and to the south of the middle. */
function boxOf(places, rangeOf = d3.extent) {
  const points = places.map(place => inKm(place));
  return [0, 1].map(which => points.length ? rangeOf(points.map(point => point[which])) : []);
}

function viewOf(boxes, marginKm = 0) {
  const box = [0, 1].map(which => d3.extent(boxes.flatMap(one => one[which])));
  const sideKm = 1.16 * (d3.max(box, lengthOf) + 2 * marginKm) || 2;
  return {centre: inKm.invert(box.map(range => d3.mean(range))), sideKm: Math.max(LEAST_SIDE_KM, Math.min(MOST_SIDE_KM, sideKm))};
}

/** A calibration's few events are shown whole, with their ellipses and their ground truth. */
function offered() {
  const places = [...events, ...truths].map(one => one.place);
  const starts = isComparison || isCalibration ? events.map(event => event.from).filter(Boolean) : [];
  const sites = placedStations.map(station => station.place);
  const marginKm = isCalibration || events.length < 20 ? d3.median(events, event => event.MAJOR) ?? 0 : 0;
  const all = boxOf(places);
  const dense = boxOf(places, values => bulk(values, 0.025, 0.5));
  const most = isCalibration || viewOf([all]).sideKm <= ROOM_FOR_STRAYS * viewOf([dense]).sideKm ? all : dense;
  const usual = viewOf([most], marginKm);
  const inContext = viewOf([most, boxOf([...sites, ...starts], values => bulk(values, 0.05))], marginKm);
  return {
    // A handful of events has no shape of its own to show.
    first: events.length < 5 || inContext.sideKm <= ROOM_FOR_CONTEXT * usual.sideKm ? inContext : usual,
    epicentres: viewOf([isCalibration ? all : dense], marginKm),
    allEvents: viewOf([all, boxOf(starts)], marginKm),
    network: viewOf([most, boxOf(sites)], marginKm),
  };
}

export const views = events.length ? offered() : null;

/** Gives each event its km east and north of the view's centre, and returns those in the view. */
export function eventsIn(view) {
  const project = projectionOf(view, view.sideKm);
  const halfKm = view.sideKm / 2;
  return events.filter(event => {
    const [x, y] = project(event.place);
    event.km = [x - halfKm, halfKm - y];
    return Math.abs(event.km[0]) <= halfKm && Math.abs(event.km[1]) <= halfKm;
  });
}
