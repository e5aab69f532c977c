// A figure as a file of its own.

import {label, wrapped} from './lettering.js';

const LINE = 16;

/** The copy lacks the selection and what serves the pointer. It has the caption, which says what the figure leaves out. */
function standalone(svg, caption) {
  const copy = d3.select(svg.node().cloneNode(true));
  const {width, height} = svg.node().viewBox.baseVal;
  copy.selectAll('.chosen, .surface, .cursor').remove();
  const lines = wrapped(caption, width - 16);
  const group = copy.append('g').attr('id', 'caption');
  lines.forEach((line, i) => label(group, 8, height + LINE * (i + 1), line));
  const total = height + LINE * lines.length + 8;
  copy.select('.paper').attr('height', total);
  copy.attr('viewBox', [0, 0, width, total]).attr('width', width).attr('height', total).attr('role', 'img').attr('tabindex', null).attr('aria-describedby', null);
  return new XMLSerializer().serializeToString(copy.node());
}

export function save(svg, caption, name) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([standalone(svg, caption)], {type: 'image/svg+xml'}));
  link.download = `${name}.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
