// What lies under the epicentres: land, meridians and parallels, and the scale bar.

import {rule} from './figure.js';
import {INK, haloed, label} from './lettering.js';
import {degrees, plain} from './text.js';

export const EARTH_KM = 6371;
export const DEGREE_KM = EARTH_KM * Math.PI / 180;

/** The rings were pressed into a box, whose edges are no coast. */
export function drawLand(area, projection, [[west, south, east, north], rings]) {
  const land = d3.pathRound(1);
  const coast = d3.pathRound(1);
  const onEdge = (x, y) => Math.min(x - west, east - x, y - south, north - y) < 1e-4;
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      const point = projection([ring[i], ring[i + 1]]);
      land[i ? 'lineTo' : 'moveTo'](...point);
      coast[i && !onEdge(ring[i], ring[i + 1]) && !onEdge(ring[i - 2], ring[i - 1]) ? 'lineTo' : 'moveTo'](...point);
    }
    coast.lineTo(...projection(onEdge(ring[0], ring[1]) || onEdge(...ring.slice(-2)) ? ring.slice(-2) : ring.slice(0, 2)));
  }
  // Land that reaches round to the far side of the globe has no inside on this map.
  if (north - south < 170) {
    area.inside.append('rect').attr('width', area.width).attr('height', area.height).attr('fill', '#e9f1f7');
    area.inside.append('path').attr('d', land).attr('fill', '#fbfaf5').attr('fill-rule', 'evenodd');
  }
  area.inside.append('path').attr('class', 'coast').attr('d', coast).attr('fill', 'none').attr('stroke', '#6f7f8c').attr('stroke-width', 0.8).attr('stroke-linejoin', 'round');
}

/** Each line is labelled where it crosses the top or the left of the frame. */
export function drawGraticule(area, projection) {
  const [longitude, latitude] = projection.invert([area.width / 2, area.height / 2]);
  const reachDeg = Math.min(180, area.width / projection.scale() * 180 / Math.PI);
  const acrossDeg = Math.min(180, reachDeg / Math.cos(Math.min(89.9, Math.abs(latitude) + reachDeg / 2) * Math.PI / 180));
  const spans = [[longitude - acrossDeg, longitude + acrossDeg], [Math.max(-90, latitude - reachDeg), Math.min(90, latitude + reachDeg)]];
  spans.forEach((span, which) => {
    const step = which === 0 && acrossDeg > 120 ? 30 : d3.tickStep(...span, area.width < 400 ? 6 : 10);
    const along = d3.quantize(d3.interpolateNumber(...spans[1 - which]), 81);
    for (let n = Math.ceil(span[0] / step); n * step < span[1]; n++) {
      const points = along.map(other => projection(which ? [other, n * step] : [n * step, other]));
      area.inside.append('path').attr('d', d3.line()(points)).attr('fill', 'none').attr('stroke', '#c5ccd3').attr('stroke-width', 0.4);
      const crossing = d3.pairs(points).find(([a, b]) => a[1 - which] * b[1 - which] < 0);
      if (!crossing) continue;
      const [a, b] = crossing;
      const at = a[which] + (b[which] - a[which]) * a[1 - which] / (a[1 - which] - b[1 - which]);
      if (at < 8 || at > (which ? area.height - 8 : area.width - 16)) continue;
      const text = which ? degrees(n * step, step, 'NS') : degrees(((n * step + 540) % 360) - 180, step, 'EW');
      (which ? label(area.outside, -6, at + 4, text, 'end') : label(area.outside, at, -7, text, 'middle')).attr('font-size', 11);
      rule(area.outside, ...(which ? [-4, at, 0, at] : [at, -4, at, 0]), INK);
    }
  });
}

/** In the lower corner where it covers fewer of the `pixels`. */
export function drawScaleBar(area, pixelsPerKm, pixels = []) {
  const km = d3.tickStep(0, area.width / pixelsPerKm, area.width < 400 ? 4 : 6);
  const [base, length] = [area.height - 14, km * pixelsPerKm];
  const left = d3.least([16, area.width - 16 - length], from => d3.sum(pixels, ([x, y]) => x > from - 8 && x < from + length + 8 && y > base - 28 && y < area.height));
  area.inside.append('path').attr('d', `M${left},${base - 5}v5h${length}v-5`).attr('fill', 'none').attr('stroke', INK).attr('stroke-width', 1.2);
  haloed(label(area.inside, left + length / 2, base - 7, km < 1 ? `${plain(km * 1000)} m` : `${plain(km)} km`, 'middle')).attr('class', 'scale');
}
