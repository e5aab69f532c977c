// Legends, and the chart that has one above its frame.

import {MARGIN, axis, figure, panel} from './figure.js';
import {INK, label, textWidth} from './lettering.js';
import {drawn, star, symbol} from './marks.js';

const LINE = 20;

/** The shape of a line's entry. */
export function stroke(context, x, y) {
  context.moveTo(x - 10, y);
  context.lineTo(x + 10, y);
}

/** Entries are `[text, style]`, or false. They flow into lines of `width`, or stand in a column. Returns the height. */
export function drawKey(parent, entries, width, inColumn = false) {
  const group = parent.append('g').attr('class', 'key');
  let [x, lines] = [Infinity, 0];
  for (const [text, style] of entries.filter(Boolean)) {
    const room = inColumn || style.shape === stroke ? 24 : (style.shape === star ? 3.2 : 2) * (style.radius ?? 4) + 4;
    if (inColumn || x + room + 3 + textWidth(text) > width) [x, lines] = [0, lines + 1];
    symbol(group, [x + room / 2, LINE * (lines - 0.5)], style);
    label(group, x + room + 3, LINE * (lines - 0.5) + 4, text);
    x += room + textWidth(text) + 17;
  }
  return LINE * lines;
}

/** A pointed end says that its colour also stands for the values beyond it. Returns the height. */
export function drawColourBar(parent, colour, [low, high], values, width, title) {
  const area = {outside: parent.append('g').attr('class', 'colour-bar').attr('transform', 'translate(10,0)'), width: width - 20, height: 10};
  const scale = d3.scaleLinear([low, high], [0, area.width]);
  for (let x = 0; x < area.width; x += 2) {
    area.outside.append('rect').attr('x', x).attr('width', Math.min(3, area.width - x)).attr('height', 10).attr('fill', colour(scale.invert(x + 1)));
  }
  area.outside.append('rect').attr('width', area.width).attr('height', 10).attr('fill', 'none').attr('stroke', INK).attr('stroke-width', 0.5);
  for (const [end, way] of [[low, -1], [high, 1]]) {
    const tip = path => [[0, 0], [9 * way, 5], [0, 10]].forEach(([x, y], i) => path[i ? 'lineTo' : 'moveTo'](scale(end) + x, y));
    if (values.some(value => way * (value - end) > 0)) drawn(area.outside, tip, {fill: colour(end), stroke: INK, width: 0.5});
  }
  axis(area, 'Bottom', scale, title, made => made.ticks(area.width / 45));
  return 48;
}

/** The legend's place above a frame. Returns where the frame starts. */
export function keyAbove(svg, entries, width) {
  return 6 + drawKey(svg.append('g').attr('transform', `translate(${MARGIN.left},2)`), entries, width - MARGIN.left - 2);
}

/** A figure of one panel, whose frame is `height` high. */
export function chart(parent, name, title, {width, height, key = [], foot = MARGIN.bottom, leastTop = 8}) {
  const {svg, caption, setSize} = figure(parent, name, title);
  const top = Math.max(leastTop, keyAbove(svg, key, width));
  setSize(width, top + height + foot);
  return {...panel(svg, MARGIN.left, top, width - MARGIN.left - MARGIN.right, height), caption};
}
