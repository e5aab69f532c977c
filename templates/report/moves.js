// A comparison's moves from one point, which shows whether they share a direction.

import {events} from './data.js';
import {MARGIN, axis, rule} from './figure.js';
import {chart} from './key.js';
import {INK} from './lettering.js';
import {cross, crowding, scatter, symbol} from './marks.js';
import {bulk} from './ranges.js';
import {beyond, counted, move, sentences} from './text.js';

const MEDIAN = {shape: cross, radius: 6, fill: '#e68a00', stroke: INK, width: 0.8};

/** In km east and north. */
export const moves = events.filter(event => event.SHIFT !== null)
  .map(({SHIFT, SHIFT_AZIMUTH}) => [Math.sin, Math.cos].map(part => SHIFT * part((SHIFT_AZIMUTH ?? 0) * Math.PI / 180)));
const median = [0, 1].map(which => d3.median(moves, one => one[which]));

/** The medians of the moves to the east, to the north, down and in time. */
export function usualMove() {
  const [down, later] = ['DEPTH_SHIFT', 'TIME_SHIFT'].map(key => d3.median(events, event => event[key]) ?? null);
  return move(Math.hypot(...median), (Math.atan2(...median) * 180 / Math.PI + 360) % 360, down, later);
}

export function drawMoves(parent, width) {
  const style = {...crowding(moves.length), fill: '#3b6f9e'};
  const side = width - MARGIN.left - MARGIN.right;
  const area = chart(parent, 'moves', 'Moves from A to B', {width, height: side, key: [['B, seen from A', {fill: style.fill}], ['median', MEDIAN]]});
  const reachKm = 1.1 * bulk(moves.map(one => Math.hypot(...one)), 0.1, 0.5)[1] || 0.01;
  const [x, y] = [[0, side], [side, 0]].map(pixels => d3.scaleLinear([-reachKm, reachKm], pixels));
  rule(area.inside, 0, y(0), side, y(0), '#b8c0c8');
  rule(area.inside, x(0), 0, x(0), side, '#b8c0c8');
  const outside = scatter(area, 'points', moves, ([east, north]) => [x(east), y(north)], () => style);
  symbol(area.inside, [x(median[0]), y(median[1])], MEDIAN);
  axis(area, 'Bottom', x, 'East, km', made => made.ticks(5));
  axis(area, 'Left', y, 'North, km', made => made.ticks(5));
  area.caption.text(sentences(`The moves of ${counted(moves.length, 'epicentre')} from A to B.`, beyond(outside, 'move')));
}
