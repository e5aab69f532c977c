// Names beside the symbols of a map.

import {holds} from './figure.js';
import {haloed, label, textWidth} from './lettering.js';

const SIZE = 11;
const overlap = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/**
 * Each name takes a side of its site where it hides no other name and none of the `dots`, or else waits for a closer
 * view. Sites have a name and a pixel. Returns how many in the frame are left without their name.
 */
export function drawNames(area, sites, dots, gap = 7) {
  const shown = sites.filter(site => holds(area, site.pixel));
  const taken = shown.map(({pixel: [x, y]}) => [x - 5, y - 6, x + 5, y + 4]);
  const group = area.inside.append('g').attr('font-size', SIZE);
  let unnamed = 0;
  for (const {pixel: [x, y], name} of shown) {
    const width = textWidth(name, SIZE);
    const free = [[x + gap, y - 6], [x - gap - width, y - 6], [x - width / 2, y - gap - 12], [x - width / 2, y + gap - 1],
      [x + gap - 2, y - 15], [x + gap - 2, y + 3], [x + 2 - gap - width, y - 15], [x + 2 - gap - width, y + 3]]
      .map(([left, top]) => [left, top, left + width, top + SIZE])
      .filter(box => holds(area, box) && holds(area, box.slice(2)) && !taken.some(other => overlap(box, other)));
    const box = free.find(place => !dots.some(([left, top]) => overlap(place, [left - 2, top - 2, left + 2, top + 2])));
    if (box) {
      taken.push(box);
      haloed(label(group, box[0], box[3] - 1.5, name)).attr('class', 'name');
    } else {
      unnamed++;
    }
  }
  return unnamed;
}
