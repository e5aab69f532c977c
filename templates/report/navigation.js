// Moving the map by pointer and by keyboard. While a gesture lasts or a key repeats, the last drawing is only displaced.

import {choose, nearest} from './selection.js';
import {moved, views} from './views.js';

const STEP = 1 / 8;
const ARROWS = {ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1]};
const ZOOMS = {'+': 2, '=': 2, '-': 0.5, '_': 0.5};

export const INSTRUCTIONS = 'Drag the map or use the arrow keys. Zoom with + and −, Ctrl and the wheel, or two fingers. A click or Enter opens an event.';

function preview({area}, transform) {
  area.inside.attr('transform', transform);
}

/** Draws the view that the displaced drawing shows. */
function settle(map, transform) {
  const {side, view} = map.scene;
  if (transform.k !== 1 || transform.x || transform.y) map.show(moved(view, transform.invert([side / 2, side / 2]).map(pixels => pixels / side), transform.k));
}

/** The plain wheel and a single finger stay with the page. */
export function followPointer(map, surface) {
  const {side} = map.scene;
  surface.call(d3.zoom().extent([[0, 0], [side, side]]).clickDistance(3)
    .filter(event => event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.touches ? event.touches.length > 1 : !event.button)
    .wheelDelta(event => -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) / 50))
    .on('zoom', ({transform}) => preview(map, transform)).on('end', ({transform}) => settle(map, transform)))
    .on('dblclick.zoom', null);
}

export function followKeys(map, svg) {
  let held = d3.zoomIdentity;
  const release = () => {
    const transform = held;
    held = d3.zoomIdentity;
    settle(map, transform);
  };
  svg.attr('tabindex', 0).attr('role', 'application').on('keyup blur', release).on('keydown', event => {
    const {key} = event;
    const {side, visible} = map.scene;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (Object.hasOwn(ARROWS, key)) {
      held = held.translate(...ARROWS[key].map(way => way * side * STEP / (event.shiftKey ? 8 : event.repeat ? 4 : 1)));
      preview(map, held);
    } else if (Object.hasOwn(ZOOMS, key)) {
      if (!event.repeat) map.zoom(ZOOMS[key]);
    } else if (key === 'Home' || key === '0') {
      map.show(views.first);
    } else if (key === 'Enter') {
      choose(nearest(visible, one => one.pixel, [side / 2, side / 2], Infinity), 'map');
    } else {
      return;
    }
    event.preventDefault();
  });
}
