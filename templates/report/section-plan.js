// The geometry of two depth sections at right angles, which share their scales.

import {MARGIN} from './figure.js';
import {around, bulk, lengthOf, widened} from './ranges.js';

export const GAP = 26;
/** A and B name the results of a comparison. */
const LETTERS = 'XY';
const LEAST_WIDTH = 220;
/** Sections that are lower or narrower than this show nothing at true scale. */
const LEAST_SPREAD = 70;
const FACTORS = [2, 3, 5, 10, 20, 50, 100, 200, 500, 1000];

/** How far one point lies from another toward an azimuth. Both are in km east and north. */
export function alongKm(point, azimuthDeg, from = [0, 0]) {
  return (point[0] - from[0]) * Math.sin(azimuthDeg * Math.PI / 180) + (point[1] - from[1]) * Math.cos(azimuthDeg * Math.PI / 180);
}

/** The median epicentre, in km east and north of the map's middle. */
export function middleOf(events) {
  return [0, 1].map(which => d3.median(events, event => event.km[which]) ?? 0);
}

/**
 * The azimuth of the epicentres' long axis, or east if chance could explain theirs. It is the mean of their directions from
 * the middle, taken as axes, so that a distant event counts no more than a near one.
 */
export function trendOf(events) {
  const middle = middleOf(events);
  const doubled = events.map(({km}) => [km[0] - middle[0], km[1] - middle[1]]).filter(way => Math.hypot(...way) > 0.001).map(way => 2 * Math.atan2(...way));
  const [sine, cosine] = [Math.sin, Math.cos].map(part => d3.mean(doubled, angle => part(angle)));
  const isClear = Math.hypot(sine, cosine) > Math.max(0.1, 2 / Math.sqrt(doubled.length));
  return isClear ? Math.round(Math.atan2(sine, cosine) * 90 / Math.PI + 180) % 180 : 90;
}

/** All depths, but for a stray that would flatten the rest. The surface and its stations are in it if they are near for a map of `sideKm`. */
export function depthRangeOf(depths, hasAll, sideKm, elevationsKm = []) {
  if (!depths.length) return [0, 10];
  const [top, bottom] = hasAll ? d3.extent(depths) : bulk(depths, 0.02, 3);
  const reachesSurface = top <= Math.max((bottom - top) / 2, sideKm / 5) || top === bottom;
  return widened(reachesSurface ? [d3.min([top, 0, ...elevationsKm.map(km => -km)]), Math.max(0, bottom)] : [top, bottom]);
}

/** 1 where true scale fits, and else a round factor that makes the events spread over the panel. */
function fittingExaggeration(lengthKm, spanKm, mostPerKm, mostHeight) {
  const perKm = Math.min(mostPerKm, mostHeight / spanKm);
  const factorFor = pixels => FACTORS.find(factor => factor * pixels >= 2 * LEAST_SPREAD) ?? FACTORS.at(-1);
  if (spanKm * perKm < LEAST_SPREAD) return factorFor(spanKm * perKm);
  return lengthKm * perKm < LEAST_SPREAD / 2 ? 1 / factorFor(lengthKm * perKm) : 1;
}

/** `exaggeration` may be null. Each of the `cuts` gets an azimuth, a width in pixels, and a range in km from the point `through`. */
export function planSections(events, sideKm, depthRange, {through, azimuthDeg, exaggeration}, pageWidth) {
  const isStacked = pageWidth < 600;
  const room = pageWidth - MARGIN.left - MARGIN.right - (isStacked ? 0 : GAP);
  const mostHeight = isStacked ? 340 : 460;
  const cuts = [(azimuthDeg + 360) % 360, (azimuthDeg + 450) % 180].map((azimuth, i) => {
    const range = events.length ? d3.extent(events, event => alongKm(event.km, azimuth, through)) : [-sideKm / 2, sideKm / 2];
    return {letter: LETTERS[i], azimuth, range: around(range, Math.max(1.1 * lengthOf(range), sideKm / 10))};
  });
  const lengths = cuts.map(cut => lengthOf(cut.range));
  const mostPerKm = isStacked ? room / d3.max(lengths) : Math.min(room / d3.sum(lengths), (room - LEAST_WIDTH) / d3.max(lengths));
  const spanKm = lengthOf(depthRange);
  const stretch = exaggeration ?? fittingExaggeration(d3.max(lengths), spanKm, mostPerKm, mostHeight);
  const perKm = Math.min(mostPerKm, mostHeight / spanKm / stretch);
  const height = Math.ceil(Math.max(LEAST_SPREAD, spanKm * perKm * stretch));
  const widths = lengths.map(km => Math.max(LEAST_WIDTH, km * perKm));
  cuts.forEach((cut, i) => {
    cut.width = Math.floor(isStacked ? room : widths[i] + Math.min(80, (room - d3.sum(widths)) / 2));
    cut.range = around(cut.range, cut.width / perKm);
  });
  return {cuts, through, isStacked, stretch, height, depthRange: [depthRange[0], depthRange[0] + height / perKm / stretch]};
}
