// How the events that an inversion held out fit, before and after.

import {axis} from './figure.js';
import {CRUSTS, inversion} from './inversion-data.js';
import {chart, stroke} from './key.js';
import {INK} from './lettering.js';
import {crowding, drawn, scatter} from './marks.js';
import {bulk} from './ranges.js';
import {beyond, sampled, sentences} from './text.js';
import {WAVES, WAVE_KEY, residualScale} from './waves.js';

const HEIGHT = 260;

/** Both figures have one scale, so that they can be compared by eye. */
function drawResiduals(parent, width) {
  const {residuals, picks} = inversion;
  const reachS = 3 * d3.quantile(residuals, 0.75, pick => Math.abs(pick[2]));
  const crowd = crowding(residuals.length);
  [['before', 'in the start'], ['after', 'in the result']].forEach(([name, where], which) => {
    const area = chart(parent, `residuals-${name}`, `Residuals ${where}`, {width, height: HEIGHT, key: WAVE_KEY});
    const x = d3.scaleLinear([0, 1.03 * bulk(residuals.map(pick => pick[1]))[1] || 1], [0, area.width]);
    const y = residualScale(area, reachS);
    const outside = scatter(area, 'points', residuals, pick => [x(pick[1]), y(pick[2 + which])], ([wave]) => ({...crowd, shape: WAVES[wave].shape, fill: WAVES[wave].colour}));
    axis(area, 'Bottom', x, 'Epicentral distance, km');
    area.caption.text(sentences(`Residuals ${name}: ${sampled({points: residuals, of: picks}, 'picks')} ${where}.`, beyond(outside, 'pick')));
  });
}

export function drawFit(parent, width) {
  drawResiduals(parent, width);
  const key = CRUSTS.map(({name, style}) => [name, {stroke: INK, ...style, shape: stroke}]);
  const area = chart(parent, 'rms', 'The events’ RMS', {width, height: HEIGHT, key});
  const x = d3.scaleLinear([0, 1.2 * d3.max(inversion.rms, all => d3.quantile(all, 0.9)) || 0.01], [0, area.width]);
  const y = d3.scaleLinear([0, 100], [area.height, 0]);
  CRUSTS.forEach(({style}, which) => {
    const sorted = d3.sort(inversion.rms[which]);
    const steps = [[0, y(0)], ...sorted.map((rms, i) => [x(rms), y(100 * (i + 1) / sorted.length)])];
    drawn(area.inside, path => d3.line().curve(d3.curveStepAfter).context(path)(steps), {stroke: INK, ...style});
  });
  axis(area, 'Bottom', x, 'RMS, s');
  axis(area, 'Left', y, 'Events that fit better, %');
  area.caption.text('The share of the events whose RMS is below a value. The worst fits lie beyond the frame where a line ends under 100 %.');
}
