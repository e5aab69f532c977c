// What all figures share: the frame, the axes, and marks that turn into one picture when they are very many.

const INK = '#1c2127';
const WAVES = [{name: 'P', colour: '#0072b2'}, {name: 'S', colour: '#d55e00'}];
const MOST_VECTOR_MARKS = 12000;
const count = d3.format(',');
const plain = d3.format('~f');

/** A figure that can be saved as SVG. Its styles are attributes, so that the saved file looks the same. */
function figure(parent, name, width, height) {
  const box = parent.append('figure').attr('id', name).style('width', `${width}px`);
  const svg = box.append('svg').attr('viewBox', [0, 0, width, height]).attr('role', 'img').attr('aria-label', name)
    .attr('font-family', 'Helvetica, Arial, "Liberation Sans", sans-serif').attr('font-size', 12).attr('fill', INK);
  svg.append('rect').attr('width', width).attr('height', height).attr('fill', '#fff');
  const legend = box.append('figcaption');
  const caption = legend.append('span');
  legend.append('span').text(' ');
  legend.append('button').text('Save as SVG').on('click', () => {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg.node())], {type: 'image/svg+xml'}));
    link.download = `${name}.svg`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  });
  return {svg, caption};
}

/** A framed area. `inside` is clipped to the frame, and `outside` is for axes. */
function panel(svg, left, top, width, height) {
  const group = svg.append('g').attr('transform', `translate(${left},${top})`);
  const inside = group.append('svg').attr('width', width).attr('height', height).style('width', `${width}px`).style('height', `${height}px`);
  group.append('rect').attr('width', width).attr('height', height).attr('fill', 'none').attr('stroke', INK).attr('stroke-width', 0.8);
  const outside = group.append('g');
  return {group, inside, outside, width, height, clear: () => [inside, outside].forEach(part => part.selectChildren().remove())};
}

function label(parent, x, y, text, anchor = 'start') {
  return parent.append('text').attr('x', x).attr('y', y).attr('text-anchor', anchor).text(text);
}

/** `side` is Bottom, Left or Right. `adjust` may change D3's axis. */
function axis(area, side, scale, title, adjust = made => made) {
  const across = side === 'Bottom';
  const made = d3[`axis${side}`](scale).ticks(across ? area.width / 70 : area.height / 45).tickSizeOuter(0).tickSizeInner(4);
  const group = area.outside.append('g').attr('transform', `translate(${side === 'Right' ? area.width : 0},${across ? area.height : 0})`)
    .call(adjust(made)).attr('font-size', 11).attr('font-family', null).attr('color', INK);
  group.select('.domain').remove();
  if (across) {
    label(area.outside, area.width / 2, area.height + 33, title, 'middle');
  } else {
    label(area.outside, -area.height / 2, side === 'Left' ? -44 : area.width + 48, title, 'middle').attr('transform', 'rotate(-90)');
  }
  return group;
}

function rule(parent, x1, y1, x2, y2, colour = '#8a929b') {
  return parent.append('line').attr('x1', x1).attr('y1', y1).attr('x2', x2).attr('y2', y2).attr('stroke', colour);
}

/** Draws each item with `trace(context, item)`. `style(item)` gives fill, stroke, width and opacity. */
function marks(area, name, items, trace, style) {
  const group = area.inside.append('g').attr('class', name);
  if (items.length <= MOST_VECTOR_MARKS) {
    for (const item of items) {
      const path = d3.pathRound(2);
      const {fill = 'none', stroke = 'none', width = 0.6, opacity = 1} = style(item);
      trace(path, item);
      group.append('path').attr('d', path).attr('fill', fill).attr('stroke', stroke).attr('stroke-width', width).attr('opacity', opacity);
    }
    return;
  }
  const canvas = Object.assign(document.createElement('canvas'), {width: 2 * area.width, height: 2 * area.height});
  const context = canvas.getContext('2d', {willReadFrequently: true});
  context.scale(2, 2);
  for (const item of items) {
    const {fill, stroke, opacity = 1} = style(item);
    context.beginPath();
    trace(context, item);
    context.globalAlpha = opacity;
    context.fillStyle = fill && fill !== '#fff' ? fill : stroke;
    context.fill();
  }
  group.append('image').attr('width', area.width).attr('height', area.height).attr('href', canvas.toDataURL());
}

function dot(context, x, y, radius) {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

/** Smaller and fainter as there are more. */
function crowding(number) {
  return {radius: Math.max(0.7, Math.min(4.5, 11 / number ** 0.23)), opacity: Math.max(0.25, Math.min(0.9, 4 / number ** 0.28))};
}

/** The range of the values without the few that would squeeze all the others into a corner. */
function bulk(values, share = 0.01) {
  const sorted = Float64Array.from(values).sort();
  const [low, high] = [d3.quantileSorted(sorted, share), d3.quantileSorted(sorted, 1 - share)];
  const reach = (high - low) / 4;
  return sorted.length < 50 ? [sorted[0], sorted.at(-1)] : [Math.max(sorted[0], low - reach), Math.min(sorted.at(-1), high + reach)];
}

function widened([low, high], share = 0.05) {
  const margin = (high - low) * share || Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

function beyond(number) {
  return number ? ` ${count(number)} ${number === 1 ? 'lies' : 'lie'} beyond the frame.` : '';
}
