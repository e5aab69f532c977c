// P and S in figures. They differ in lightness and shape as well as hue, so they stay apart in grey.

import {axis, rule} from './figure.js';
import {diamond, dot} from './marks.js';

export const WAVES = [{name: 'P', colour: '#005a9c', shape: dot}, {name: 'S', colour: '#e68a00', shape: diamond}];
export const WAVE_KEY = WAVES.map(({name, colour, shape}) => [name, {shape, fill: colour}]);

/** An axis from -reach to reach, with a line at zero. */
export function residualScale(area, reachS) {
  const y = d3.scaleLinear([-1, 1].map(sign => sign * 1.1 * (reachS || 0.01)), [area.height, 0]);
  rule(area.inside, 0, y(0), area.width, y(0));
  axis(area, 'Left', y, 'Residual, s');
  return y;
}
