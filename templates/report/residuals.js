// Residuals against distance.

import {report} from './data.js';
import {axis} from './figure.js';
import {chart} from './key.js';
import {crowding, scatter} from './marks.js';
import {bulk} from './ranges.js';
import {beyond, sampled, sentences} from './text.js';
import {WAVES, WAVE_KEY, residualScale} from './waves.js';

export function drawResiduals(parent, width) {
  const {points} = report.residuals;
  const key = [...WAVE_KEY, points.some(point => !point[3]) && ['given no weight', {stroke: '#535b65', width: 1}]];
  const area = chart(parent, 'residuals', 'Residuals against distance', {width, height: 300, key});
  const x = d3.scaleLinear([0, 1.03 * bulk(points.map(point => point[0]))[1] || 1], [0, area.width]);
  const y = residualScale(area, d3.max(bulk(points.map(point => point[1]), 0.04, 1), Math.abs));
  const {radius, opacity} = crowding(points.length);
  // The rarer wave lies on top.
  const sWaves = d3.sum(points, point => point[2]);
  const stacked = d3.sort(points, point => 2 * sWaves < points.length ? point[2] : -point[2]);
  const outside = scatter(area, 'points', stacked, ([km, seconds]) => [x(km), y(seconds)],
    ([, , wave, hasWeight]) => ({shape: WAVES[wave].shape, radius, opacity: hasWeight ? opacity : 0.8, [hasWeight ? 'fill' : 'stroke']: WAVES[wave].colour}));
  axis(area, 'Bottom', x, 'Epicentral distance, km');
  const delays = report.stationsWithDelays ? ', after the station delays' : '';
  area.caption.text(sentences(`Observed minus computed time of ${sampled(report.residuals, 'used arrivals')}${delays}.`, beyond(outside, 'arrival')));
}
