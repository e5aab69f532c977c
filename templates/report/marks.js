// Symbols, and many of them, which turn into one picture when they are very many.

import {holds} from './figure.js';

const MOST_VECTOR_MARKS = 12000;
const PICTURE_SCALE = 2;
/** A dot with a smaller radius looks no different as a square, which is painted many times faster. */
const SPECK = 1.25;

/** A shape traces itself around a point. All have about the area of the dot of that radius. */
export function dot(context, x, y, radius) {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

/** `radii` repeat from corner to corner, clockwise from `startDeg`. */
function polygon(corners, radii, startDeg = 0) {
  const offsets = d3.range(corners).map(i => {
    const angle = 2 * Math.PI * (i / corners + startDeg / 360);
    return [Math.sin(angle), -Math.cos(angle)].map(part => part * radii[i % radii.length]);
  });
  return (context, x, y, radius) => {
    offsets.forEach(([right, down], i) => context[i ? 'lineTo' : 'moveTo'](x + radius * right, y + radius * down));
    context.closePath();
  };
}

export const triangle = polygon(3, [1.45]);
export const diamond = polygon(4, [1.25]);
export const square = polygon(4, [1.25], 45);
export const star = polygon(10, [1.7, 0.7]);
export const cross = polygon(8, [1.5, 0.35], 45);

/** Its tip is at the point, and `angle` is that of the way there, in radians. */
export function arrowhead(context, x, y, angle, length = 6) {
  context.moveTo(x, y);
  [-0.45, 0.45].forEach(turn => context.lineTo(x - length * Math.cos(angle + turn), y - length * Math.sin(angle + turn)));
  context.closePath();
}

/** One path. A style has any of fill, stroke, width, dashes and opacity. */
export function drawn(parent, trace, {fill = 'none', stroke = null, width = 0.7, dashes = null, opacity = null}) {
  const path = d3.pathRound(2);
  trace(path);
  return parent.append('path').attr('d', path).attr('fill', fill).attr('stroke', stroke).attr('stroke-width', stroke && width)
    .attr('stroke-dasharray', dashes).attr('opacity', opacity);
}

export function symbol(parent, [x, y], {shape = dot, radius = 4, ...style}) {
  return drawn(parent, path => shape(path, x, y, radius), style);
}

/** Draws each item with `trace(context, item)` in `style(item)`. */
export function marks(area, name, items, trace, style) {
  const group = area.inside.append('g').attr('class', name);
  for (const item of items) drawn(group, path => trace(path, item), style(item));
}

function paint(area, name, points) {
  const canvas = Object.assign(document.createElement('canvas'), {width: PICTURE_SCALE * area.width, height: PICTURE_SCALE * area.height});
  const context = canvas.getContext('2d', {willReadFrequently: true});
  context.lineWidth = 1;
  for (const {place, look: {shape = dot, radius, fill, stroke, opacity = 1}} of points) {
    const [x, y, size] = [PICTURE_SCALE * place[0], PICTURE_SCALE * place[1], PICTURE_SCALE * radius];
    context.globalAlpha = opacity;
    context[fill ? 'fillStyle' : 'strokeStyle'] = fill ?? stroke;
    if (fill && shape === dot && radius < SPECK) {
      const side = Math.round(1.8 * size);
      context.fillRect(Math.round(x - side / 2), Math.round(y - side / 2), side, side);
    } else {
      context.beginPath();
      shape(context, x, y, size);
      context[fill ? 'fill' : 'stroke']();
    }
  }
  area.inside.append('g').attr('class', name).append('image').attr('width', area.width).attr('height', area.height).attr('href', canvas.toDataURL());
}

/** Arrowheads on the frame, which point to places outside it. Those that would cover each other are one. */
export function pointBeyond(area, places) {
  const heads = new Map();
  for (const [x, y] of places) {
    const edge = [Math.max(0, Math.min(area.width, x)), Math.max(0, Math.min(area.height, y))];
    heads.set(edge.map(pixels => Math.round(pixels / 5)).join(), [...edge, Math.atan2(Math.sign(y - edge[1]), Math.sign(x - edge[0]))]);
  }
  marks(area, 'beyond', [...heads.values()], (path, head) => arrowhead(path, ...head, 6.5), () => ({fill: '#535b65'}));
}

/** A symbol for each item, whose `style` has a shape and a radius too. Returns how many lie beyond the frame. */
export function scatter(area, name, items, placeOf, style) {
  const inside = [];
  const outside = [];
  for (const item of items) {
    const place = placeOf(item);
    if (holds(area, place)) inside.push({place, look: style(item)});
    else outside.push(place);
  }
  if (inside.length > MOST_VECTOR_MARKS) paint(area, name, inside);
  else marks(area, name, inside, (path, {place, look}) => (look.shape ?? dot)(path, place[0], place[1], look.radius), ({look}) => look);
  pointBeyond(area, outside);
  return outside.length;
}

/** Smaller and fainter as there are more. */
export function crowding(number) {
  return {radius: Math.max(0.7, Math.min(4.5, 11 / number ** 0.23)), opacity: Math.max(0.3, Math.min(0.9, 4.5 / number ** 0.28))};
}
