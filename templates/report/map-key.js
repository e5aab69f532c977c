// What stands beside the map, or under it on a narrow page: the colours, the symbols, and where the view lies in the network.

import {events, placedStations, report, truths} from './data.js';
import {panel} from './figure.js';
import {drawLand, drawScaleBar} from './ground.js';
import {drawColourBar, drawKey} from './key.js';
import {drawn, symbol} from './marks.js';
import {ELLIPSE, SHIFT_ENTRY} from './outlines.js';
import {STATION, TRUTH, depthColour, depthRange, depths} from './symbols.js';
import {plain} from './text.js';
import {projectionOf, views} from './views.js';

export const KEY_WIDTH = 200;
const VIEW = {stroke: '#c1121f', width: 1.6};
const levels = [...new Set(events.filter(event => event.MAJOR !== null).map(event => event.LEVEL))];
export const ellipseName = levels.length === 1 && levels[0] ? `${plain(levels[0])} % ellipse` : 'error ellipse';

function oval(path, x, y) {
  d3.range(24).forEach(step => path[step ? 'lineTo' : 'moveTo'](x + 10 * Math.cos(step * Math.PI / 12), y + 5 * Math.sin(step * Math.PI / 12)));
  path.closePath();
}

function entriesOf({symbols, hasEllipses, hasShifts, sites}) {
  return [
    ...symbols.kindKey,
    hasEllipses && [ellipseName, {...ELLIPSE, shape: oval, radius: 10}],
    hasShifts && SHIFT_ENTRY,
    truths.length > 0 && ['ground truth', TRUTH],
    sites.length > 0 && ['station', STATION]];
}

/** The whole network, with the view as a box. */
function drawOverview(parent, view, side) {
  const area = panel(parent.append('g').attr('class', 'overview'), 0, 0, side, side);
  const project = projectionOf(views.network, side);
  if (report.land) drawLand(area, project, report.land);
  const radius = placedStations.length > 60 ? 1.7 : 3;
  placedStations.forEach(({place}) => symbol(area.inside, project(place), {...STATION, radius, width: 0.5}));
  const [x, y] = project(view.centre);
  const size = Math.max(7, side * view.sideKm / views.network.sideKm);
  drawn(area.inside, path => path.rect(x - size / 2, y - size / 2, size, size), VIEW);
  drawScaleBar(area, side / views.network.sideKm);
}

/** Returns the height, and whether there is an overview. `scene` is what the map shows. */
export function drawMapKey(parent, scene, width, isColumn) {
  const hasOverview = (isColumn || width > 2.2 * KEY_WIDTH) && scene.sites.length < 0.7 * placedStations.length && scene.view.sideKm < views.network.sideKm;
  const ownWidth = hasOverview && !isColumn ? width - KEY_WIDTH - 20 : width;
  let height = 0;
  const below = gap => parent.append('g').attr('transform', `translate(0,${height += gap})`);
  const add = (gap, draw) => {
    const own = draw(below(gap));
    height += own;
  };
  if (depths.length) add(0, group => drawColourBar(group, depthColour, depthRange, depths, Math.min(280, ownWidth), 'Depth, km'));
  if (scene.symbols.sizeKey.length) add(isColumn ? 10 : 2, group => drawKey(group, scene.symbols.sizeKey, ownWidth, isColumn));
  add(isColumn ? 10 : 2, group => drawKey(group, entriesOf(scene), ownWidth, isColumn));
  if (hasOverview) {
    const top = isColumn ? Math.max(height + 16, scene.side - KEY_WIDTH) : 0;
    drawOverview(parent.append('g').attr('transform', `translate(${width - KEY_WIDTH},${top})`), scene.view, KEY_WIDTH);
    height = Math.max(height, top + KEY_WIDTH);
  }
  return {height, hasOverview};
}
