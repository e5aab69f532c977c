// One event's arrivals, with their residuals at the result.

import {axis} from './figure.js';
import {chart} from './key.js';
import {INK} from './lettering.js';
import {scatter, square, symbol} from './marks.js';
import {drawNames} from './names.js';
import {Table, columnsOf} from './table.js';
import {signed} from './text.js';
import {WAVES, WAVE_KEY, residualScale} from './waves.js';

const COLUMNS = columnsOf([['station', 'Station'], ['phase', 'Phase'], ['km', 'Distance, km', 2], ['azimuth', 'Azimuth, °', 0], ['travel', 'Travel time, s', 3],
  ['delay', 'Delay, s', 3], ['residual', 'Residual, s', 3], ['weight', 'Weight', 2], ['probability', 'Outlier probability', 2], ['remark', 'Remark']]);
const OUTLIER = {shape: square, radius: 7, stroke: INK, width: 1.2};
const ARRIVES_AS_S = /S[^P]*$|^s$|^L/;

/** Such as "CX.PB01 S +4.20 s", the worst first. */
export function outliersOf(arrivals) {
  return d3.sort(arrivals.filter(arrival => arrival.isOutlier), arrival => -Math.abs(arrival.residual))
    .map(({station, phase, residual}) => `${station} ${phase}${residual === null ? '' : ` (residual ${signed(residual, 2)} s)`}`);
}

export function listArrivals(parent, arrivals) {
  const rows = d3.sort(arrivals, arrival => arrival.km ?? Infinity).map(arrival => ({
    ...arrival,
    remark: [arrival.isOutlier && 'outlier', arrival.reason ?? (arrival.weight === 0 && 'given no weight')].filter(Boolean).join('; ') || null,
  }));
  parent.append('h3').text('Arrivals, at the result');
  new Table(parent, COLUMNS, rows, {pageSize: 30, classOf: row => row.isOutlier ? 'doubted' : row.weight === 0 && 'idle'});
}

export function drawArrivals(parent, arrivals, width) {
  const timed = arrivals.filter(arrival => arrival.km !== null && arrival.residual !== null);
  if (!timed.length) return;
  const outliers = timed.filter(arrival => arrival.isOutlier);
  const key = [...WAVE_KEY, timed.some(arrival => arrival.weight === 0) && ['no weight', {stroke: '#535b65', width: 1}], outliers.length > 0 && ['outlier', OUTLIER]];
  const area = chart(parent, 'event-residuals', 'The event’s residuals against distance', {width, height: 190, key});
  const x = d3.scaleLinear([0, 1.06 * d3.max(timed, arrival => arrival.km) || 1], [0, area.width]);
  const y = residualScale(area, 1.05 * d3.max(timed, arrival => Math.abs(arrival.residual)));
  const placeOf = arrival => [x(arrival.km), y(arrival.residual)];
  scatter(area, 'points', timed, placeOf, ({phase, weight}) => {
    const {shape, colour} = WAVES[+ARRIVES_AS_S.test(phase)];
    return {shape, radius: 3, width: 1, [weight === 0 ? 'stroke' : 'fill']: colour};
  });
  outliers.forEach(arrival => symbol(area.inside, placeOf(arrival), OUTLIER));
  drawNames(area, outliers.map(arrival => ({name: arrival.station, pixel: placeOf(arrival)})), timed.map(placeOf), 10);
  axis(area, 'Bottom', x, 'Epicentral distance, km');
  area.caption.text('Observed minus computed time, at the result.');
}
