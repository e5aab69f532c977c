// An inversion's crust against depth: speeds, their ratio, rays and events; and the table of its layers.

import {MARGIN, axis, figure, panel, rule} from './figure.js';
import {CRUSTS, events, inversion, layers, solutions} from './inversion-data.js';
import {keyAbove, stroke} from './key.js';
import {pageWidth} from './layout.js';
import {INK} from './lettering.js';
import {drawn, square} from './marks.js';
import {bulk, widened} from './ranges.js';
import {count, counted, plain, sentences} from './text.js';
import {WAVES} from './waves.js';

const [HEIGHT, GAP] = [390, 22];
const UNRESOLVED = '#e6e9ec';

/** From the highest event or top down to a little below the deepest. */
const [shallowest, lowest] = d3.extent([...bulk(events.map(event => event.depth)), ...inversion.tops]);
const deepest = lowest + 0.12 * (lowest - shallowest || 10);
const spans = layers.map((layer, i) => [i ? layer.top : shallowest, layers[i + 1]?.top ?? deepest]);
const y = d3.scaleLinear([shallowest, deepest], [0, HEIGHT]);

function band(area, [top, bottom], left, right, fill) {
  return area.inside.append('rect').attr('x', left).attr('width', right - left).attr('y', y(top)).attr('height', y(bottom) - y(top)).attr('fill', fill);
}

/** `quantities` have a colour and `of(speeds)`, which gives the value from a layer's Vp and Vs. */
function drawProfiles(area, title, quantities) {
  const all = [inversion.start, inversion.hypo71, ...solutions].flat();
  const [low, high] = widened(d3.extent(quantities.flatMap(({of}) => all.map(of))), 0.08);
  const x = d3.scaleLinear([Math.min(low, high - 0.1), Math.max(high, low + 0.1)], [0, area.width]);
  for (const {colour, of} of quantities) {
    spans.forEach((span, i) => band(area, span, ...d3.extent(solutions, crust => x(of(crust[i]))), colour).attr('class', 'range').attr('opacity', 0.22));
    for (const {key, style} of CRUSTS) {
      const corners = spans.flatMap((span, i) => span.map(depth => [x(of(inversion[key][i])), y(depth)]));
      drawn(area.inside, path => d3.line().context(path)(corners), {stroke: colour, ...style}).attr('class', key);
    }
  }
  axis(area, 'Bottom', x, title);
}

function countScale(area, most, title) {
  const x = d3.scaleLinear([0, 1.08 * most || 1], [0, area.width]);
  axis(area, 'Bottom', x, title, made => made.tickValues(x.ticks(2.5).filter(Number.isInteger)).tickFormat(d3.format('~s')));
  return x;
}

function drawRays(area) {
  const x = countScale(area, d3.max(layers, layer => d3.max(layer.rays)), 'Rays');
  layers.forEach(({rays}, i) => {
    const thickness = Math.min(10, 0.42 * (y(spans[i][1]) - y(spans[i][0])));
    rays.forEach((number, wave) => area.inside.append('rect').attr('class', 'bar').attr('y', y(d3.mean(spans[i])) + (wave - 1) * thickness)
      .attr('width', x(number)).attr('height', thickness).attr('fill', WAVES[wave].colour).append('title').text(`${count(number)} ${WAVES[wave].name} rays`));
  });
}

function drawDepths(area) {
  const bins = d3.bin().domain(y.domain()).thresholds(y.ticks(30))(events.map(event => event.depth));
  const x = countScale(area, d3.max(bins, bin => bin.length), 'Events');
  bins.forEach(bin => band(area, [bin.x0, bin.x1], 0, x(bin.length), '#7b848e').attr('stroke', '#fff').attr('stroke-width', 0.6));
}

const PANELS = [
  {name: 'speeds', share: 2, draw: area => drawProfiles(area, 'Speed, km/s', WAVES.map(({colour}, wave) => ({colour, of: layer => layer[wave]})))},
  {name: 'ratios', share: 1.1, draw: area => drawProfiles(area, 'Vp/Vs', [{colour: INK, of: ([vp, vs]) => vp / vs}])},
  {name: 'rays', share: 1, draw: drawRays},
  {name: 'depths', share: 1, draw: drawDepths}];

/** The panels share the axis of depth. A narrow page has them in two rows. */
export function drawCrust(parent) {
  const width = pageWidth();
  const {svg, caption, setSize} = figure(parent, 'profiles', 'The crust against depth');
  const swatch = fill => ({shape: square, radius: 5, fill});
  let top = keyAbove(svg, [
    ...WAVES.map(({name, colour}) => [name, swatch(colour)]),
    ...CRUSTS.map(({name, style}) => [name, {stroke: INK, ...style, shape: stroke}]),
    inversion.others.length > 0 && ['from all starts', {...swatch(WAVES[0].colour), opacity: 0.22}],
    layers.some(layer => layer.unresolved) && ['unresolved layer', swatch(UNRESOLVED)]], width);
  for (const row of width < 600 ? [PANELS.slice(0, 2), PANELS.slice(2)] : [PANELS]) {
    const unit = (width - MARGIN.left - MARGIN.right - GAP * (row.length - 1)) / d3.sum(row, one => one.share);
    let left = MARGIN.left;
    row.forEach(({name, share, draw}, i) => {
      const area = panel(svg, left, top, Math.floor(share * unit), HEIGHT);
      area.group.attr('id', name);
      spans.forEach((span, layer) => {
        if (layers[layer].unresolved) band(area, span, 0, area.width, UNRESOLVED).attr('class', 'unresolved');
        rule(area.inside, 0, y(span[0]), area.width, y(span[0]), '#d3d8dd');
      });
      draw(area);
      axis(area, 'Left', y, !i && 'Depth, km', made => i ? made.tickFormat('') : made);
      left += area.width + GAP;
    });
    top += HEIGHT + MARGIN.bottom + 6;
  }
  setSize(width, top);
  const strays = events.filter(({depth}) => depth < shallowest || depth > deepest).length;
  caption.text(sentences('The speeds and their ratio, the rays through each layer, and the depths of the events used.',
    strays && `Beyond these depths: ${counted(strays, 'event')}.`));
}

export function listLayers(table) {
  const range = (i, wave) => d3.extent(solutions, crust => crust[i][wave]).map(speed => speed.toFixed(2)).join(' to ');
  const columns = [
    ['Layer', i => i + 1],
    ['Top, km', i => plain(layers[i].top)],
    ...WAVES.flatMap(({name}, wave) => [
      [`Start V${name.toLowerCase()}`, i => inversion.start[i][wave].toFixed(2)],
      [`V${name.toLowerCase()}, km/s`, i => inversion.result[i][wave].toFixed(2)],
      ...(inversion.others.length ? [['From all starts', i => range(i, wave)]] : [])]),
    ['Vp/Vs', i => (inversion.result[i][0] / inversion.result[i][1]).toFixed(3)],
    ...WAVES.map(({name}, wave) => [`${name} rays`, i => count(layers[i].rays[wave])]),
    ['Remark', i => layers[i].remark, 'text']];
  table.append('thead').append('tr').selectAll('th').data(columns).join('th').attr('class', column => column[2]).text(column => column[0]);
  table.append('tbody').selectAll('tr').data(d3.range(layers.length)).join('tr')
    .selectAll('td').data(i => columns.map(([, cell, kind]) => [cell(i), kind])).join('td').attr('class', cell => cell[1]).text(cell => cell[0]);
}
