// What all figures share: the frame and the axes.

import {button} from './controls.js';
import {FONT, INK, label} from './lettering.js';
import {save} from './save.js';

/** The room beside a frame for an axis and its title. */
export const MARGIN = {left: 58, right: 14, bottom: 42};

/**
 * An empty figure that can be saved as SVG. Its styles are attributes, so that the saved file looks the same. One that is
 * drawn again keeps its elements, and so the keyboard's focus.
 */
export function figure(parent, name, title) {
  let box = parent.select(`#${name}`);
  if (box.empty()) {
    box = parent.append('figure').attr('id', name);
    const made = box.append('svg').attr('role', 'img').attr('aria-label', title).attr('font-family', FONT).attr('font-size', 12).attr('fill', INK);
    const words = box.append('figcaption').append('span');
    button(box.select('figcaption'), 'Save as SVG', () => save(made, words.text(), name));
  }
  const svg = box.select('svg');
  svg.selectChildren().remove();
  const paper = svg.append('rect').attr('class', 'paper').attr('fill', '#fff');
  const setSize = (width, height) => {
    box.style('width', `${width}px`);
    svg.attr('viewBox', [0, 0, width, height]);
    paper.attr('width', width).attr('height', height);
  };
  return {svg, caption: box.select('figcaption span'), setSize};
}

/** A framed area. `inside` is clipped to the frame, and `outside` is for axes. */
export function panel(svg, left, top, width, height) {
  const group = svg.append('g').attr('transform', `translate(${left},${top})`);
  const inside = group.append('svg').attr('width', width).attr('height', height).append('g');
  group.append('rect').attr('class', 'frame').attr('width', width).attr('height', height).attr('fill', 'none').attr('stroke', INK).attr('stroke-width', 0.8);
  return {group, inside, outside: group.append('g'), left, top, width, height};
}

export function holds({width, height}, [x, y]) {
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

/** `side` is Bottom or Left. `adjust` may change D3's axis. */
export function axis(area, side, scale, title, adjust = made => made) {
  const across = side === 'Bottom';
  const made = d3[`axis${side}`](scale).ticks(Math.max(2.5, across ? area.width / 75 : area.height / 45)).tickSizeOuter(0).tickSizeInner(4);
  const group = area.outside.append('g').attr('class', `axis ${side.toLowerCase()}`).attr('transform', `translate(0,${across ? area.height : 0})`)
    .call(adjust(made)).attr('font-size', 11).attr('font-family', null);
  group.select('.domain').remove();
  group.selectAll('line').attr('stroke', INK);
  group.selectAll('text').attr('fill', INK);
  if (title && across) label(area.outside, area.width / 2, area.height + 33, title, 'middle');
  else if (title) label(area.outside, -area.height / 2, -44, title, 'middle').attr('transform', 'rotate(-90)');
  return group;
}

export function rule(parent, x1, y1, x2, y2, colour = '#8a929b') {
  return parent.append('line').attr('x1', x1).attr('y1', y1).attr('x2', x2).attr('y2', y2).attr('stroke', colour);
}
