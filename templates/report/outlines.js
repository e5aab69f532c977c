// Error ellipses and shifts.

import {kind} from './data.js';
import {DEGREE_KM} from './ground.js';
import {arrowhead, dot, marks} from './marks.js';

export const ELLIPSE = {stroke: '#39424c', width: 0.8};
const SHIFT = {stroke: '#4f6d7a', fill: '#4f6d7a', width: 0.8};
export const SHIFT_ENTRY = [kind.shift, {...SHIFT, radius: 10, shape: (path, x, y) => traceArrow(path, [x - 10, y], [x + 10, y], 0)}];

/** Point by point on the globe, so that the map turns and scales it as it does the ground. */
export function traceEllipse(path, event, project) {
  const toGlobe = d3.geoRotation([-event.LONGITUDE, -event.LATITUDE]).invert;
  const azimuth = event.AZIMUTH * Math.PI / 180;
  for (let step = 0; step < 48; step++) {
    const along = event.MAJOR * Math.cos(step * Math.PI / 24) / DEGREE_KM;
    const across = event.MINOR * Math.sin(step * Math.PI / 24) / DEGREE_KM;
    const offset = [along * Math.sin(azimuth) + across * Math.cos(azimuth), along * Math.cos(azimuth) - across * Math.sin(azimuth)];
    path[step ? 'lineTo' : 'moveTo'](...project(toGlobe(offset)));
  }
  path.closePath();
}

/** An arrow from a small dot. It stops `gap` short of its end, where the event's own dot is. */
export function traceArrow(path, [fromX, fromY], [toX, toY], gap, headLength = 6) {
  const angle = Math.atan2(toY - fromY, toX - fromX);
  const length = Math.hypot(toX - fromX, toY - fromY) - gap;
  const tip = [fromX + length * Math.cos(angle), fromY + length * Math.sin(angle)];
  dot(path, fromX, fromY, 1);
  if (length <= 0) return;
  path.moveTo(fromX, fromY);
  path.lineTo(...tip);
  if (length > 1.5 * headLength) arrowhead(path, ...tip, angle, headLength);
}

const opacityOf = number => Math.min(0.9, 6 / number ** 0.4);

/** `startOf` and `endOf` give an event's pixels. */
export function drawShifts(area, moved, startOf, endOf, symbols) {
  const headLength = moved.length > 100 ? 4 : 6;
  marks(area, 'shifts', moved, (path, event) => traceArrow(path, startOf(event), endOf(event), symbols.radiusOf(event.MAGNITUDE) + 1, headLength),
    () => ({...SHIFT, width: moved.length > 100 ? 0.6 : 0.9, opacity: opacityOf(moved.length)}));
}

/** In a crowd, an ellipse longer than half the map would only cross it as stray lines. Returns how many such are left out. */
export function drawEllipses(area, events, project, sideKm) {
  const all = events.filter(event => event.MAJOR !== null);
  const fitting = all.length > 20 ? all.filter(event => event.MAJOR <= sideKm / 4) : all;
  marks(area, 'ellipses', fitting, (path, event) => traceEllipse(path, event, project), () => ({...ELLIPSE, opacity: opacityOf(fitting.length)}));
  return all.length - fitting.length;
}
