// The chosen event: who is told of it, how a click on a figure finds it, and its ring.

import {events} from './data.js';
import {holds} from './figure.js';
import {drawn, symbol} from './marks.js';
import {traceArrow} from './outlines.js';
import {recalled, remember} from './state.js';

const HIGHLIGHT = '#00875f';
const REACH = 12;
const listeners = [];
let current = events[recalled('chosen', -1)] ?? null;

export function chosen() {
  return current;
}

/** Null clears the selection. `source` says where the reader is: 'map', 'figure', 'events', 'truths' or 'detail'. */
export function choose(event, source) {
  current = event;
  remember('chosen', event?.number);
  listeners.forEach(listener => listener(event, source));
}

export function onChoice(listener) {
  listeners.push(listener);
}

export function nearest(some, placeOf, [x, y], reach = REACH) {
  const away = event => Math.hypot(placeOf(event)[0] - x, placeOf(event)[1] - y);
  const found = d3.least(some, away);
  return found && away(found) <= reach ? found : null;
}

/** A line that stands out on any ground. */
export function highlight(parent, trace, fill = 'none') {
  drawn(parent, trace, {stroke: '#fff', width: 4.5});
  return drawn(parent, trace, {stroke: HIGHLIGHT, width: 2.2, fill});
}

/** Makes the events of a panel clickable. Returns a function that rings the chosen one, if it is among them, and draws its shift from `startOf` it. */
export function selectable(area, some, placeOf, symbols, {source = 'figure', startOf = () => null} = {}) {
  const layer = area.inside.append('g').attr('class', 'chosen');
  const surface = area.group.append('rect').attr('class', 'surface').attr('width', area.width).attr('height', area.height).attr('fill', 'none').attr('pointer-events', 'all');
  surface.on('click', click => {
    const found = nearest(some, placeOf, d3.pointer(click));
    if (found !== current) choose(found, source);
  });
  const ring = () => {
    layer.selectChildren().remove();
    if (!current || !some.includes(current) || !holds(area, placeOf(current))) return;
    const radius = symbols.ringRadiusOf(current);
    const start = startOf(current);
    if (start) highlight(layer, path => traceArrow(path, start, placeOf(current), radius + 3, 8), HIGHLIGHT).attr('class', 'shift');
    symbol(layer, placeOf(current), {radius, fill: '#fff', stroke: '#fff', width: 5});
    symbol(layer, placeOf(current), symbols.styleOf(current));
    symbol(layer, placeOf(current), {radius, stroke: HIGHLIGHT, width: 2.5}).attr('class', 'ring');
  };
  return {layer, surface, ring};
}
