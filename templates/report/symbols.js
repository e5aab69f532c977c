// How events, stations and ground truth look. The map, the sections and the time plots share it.

import {events, kind, valuesOf} from './data.js';
import {INK} from './lettering.js';
import {cross, crowding, diamond, dot, scatter, square, star, triangle} from './marks.js';
import {bulk, lengthOf, widened} from './ranges.js';
import {plain} from './text.js';

export const STATION = {shape: triangle, radius: 4, fill: '#d5dade', stroke: '#454d56', width: 0.9};
export const TRUTH = {shape: star, radius: 5.5, stroke: INK, width: 1.1};
const ONLY_A = '#00664f';
const NO_DEPTH = '#8a929b';
/** Up to so many events, small dots lie on large ones. In a larger crowd they would bury them. */
const MOST_LAID_ON_LARGE = 1500;

export const depths = valuesOf('depth');
export const depthRange = depths.length ? widened(bulk(depths, 0.05), 1e-6) : [0, 10];
/** Its lightness falls steadily with depth, so it serves the colour-blind and grey print. Its palest end is left out. */
export const depthColour = d3.scaleSequential(share => d3.interpolatePlasma(0.88 * (1 - share))).domain(depthRange).clamp(true);

const magnitudes = valuesOf('MAGNITUDE');
const magnitudeRange = magnitudes.length ? bulk(magnitudes, 0.05, 2) : null;
const types = [...new Set(events.filter(event => event.MAGNITUDE !== null).map(event => event.MAGNITUDE_TYPE))];
export const hasMixedMagnitudes = types.length > 1;
export const magnitudeName = types.length === 1 && types[0] ? types[0] : 'M';
export const magnitudeTitle = magnitudeName === 'M' ? 'Magnitude' : `Magnitude, ${magnitudeName}`;

/** A radius grows by the same factor with each unit of magnitude. */
function radiusScale(crowd) {
  const usual = Math.min(4, crowding(crowd).radius * 1.15);
  if (!magnitudeRange) return () => usual;
  const [least, most] = [Math.max(0.7, 0.6 * usual), Math.min(9.5, 2.5 * usual + 2)];
  const growth = Math.min(1.7, (most / least) ** (1 / (lengthOf(magnitudeRange) || 1)));
  const middle = d3.mean(magnitudeRange);
  return magnitude => magnitude === null ? 0.7 * usual : Math.max(least, Math.min(most, Math.sqrt(least * most) * growth ** (magnitude - middle)));
}

/** The symbols for a view that is as crowded as `crowd` events on a map of full size. */
export function symbolsFor(crowd) {
  const radiusOf = radiusScale(crowd);
  const styleOf = ({depth, MAGNITUDE, STATUS, DEPTH_MARKS}) => {
    const radius = radiusOf(MAGNITUDE);
    const colour = depth === null ? NO_DEPTH : depthColour(depth);
    if (STATUS === 'only in A') return {shape: cross, radius: 1.15 * radius, fill: ONLY_A};
    if (STATUS === 'only in B') return {shape: diamond, radius: 1.15 * radius, fill: colour, stroke: INK, width: radius / 3};
    const shape = magnitudeRange && MAGNITUDE === null ? square : dot;
    return DEPTH_MARKS ? {shape, radius, stroke: colour, width: Math.min(1.3, radius / 2)} : {shape, radius, fill: colour, stroke: INK, width: Math.min(0.5, radius / 8)};
  };
  const way = crowd <= MOST_LAID_ON_LARGE ? -1 : 1;
  const stacked = some => magnitudeRange ? [...some].sort((a, b) => way * ((a.MAGNITUDE ?? -99) - (b.MAGNITUDE ?? -99))) : some;
  return {
    radiusOf,
    styleOf,
    ringRadiusOf: event => Math.max(7, radiusOf(event.MAGNITUDE) + 4),
    /** Returns how many lie beyond the frame. */
    draw: (area, some, placeOf) => scatter(area, 'events', stacked(some), placeOf, styleOf),
    sizeKey: sizeKey(radiusOf),
    kindKey: KIND_KEY,
  };
}

function sizeKey(radiusOf) {
  if (!magnitudeRange) return [];
  const ticks = d3.ticks(...magnitudeRange, 4);
  const style = {fill: '#eef0f2', stroke: INK, width: 0.6};
  return [
    ...ticks.map(magnitude => [`${magnitudeName} ${plain(magnitude)}`, {...style, radius: radiusOf(magnitude)}]),
    magnitudes.length < events.length && ['no magnitude', {...style, shape: square, radius: radiusOf(null)}]];
}

const sample = depthColour(d3.mean(depthRange));
const KIND_KEY = [
  events.some(event => event.depth !== null && !event.STATUS?.startsWith('only in')) && [kind.dot, {fill: sample, stroke: INK, width: 0.5}],
  events.some(event => event.DEPTH_MARKS) && ['depth unresolved', {stroke: sample, width: 1.3}],
  depths.length < events.length && ['no depth', {fill: NO_DEPTH, stroke: INK, width: 0.5}],
  events.some(event => event.STATUS === 'only in A') && ['only in A', {shape: cross, fill: ONLY_A}],
  events.some(event => event.STATUS === 'only in B') && ['only in B', {shape: diamond, fill: sample, stroke: INK, width: 1.3}]];
