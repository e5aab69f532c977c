// The distribution of one column.

import {columns, valuesOf} from './data.js';
import {axis} from './figure.js';
import {chart} from './key.js';
import {pointBeyond} from './marks.js';
import {bulk} from './ranges.js';
import {magnitudeTitle} from './symbols.js';
import {counted, fixed, sentences} from './text.js';

const FROM_ZERO = ['RMS', 'SHIFT', 'MAJOR', 'DEPTH_ERROR'];
const TITLES = {MAGNITUDE: magnitudeTitle, MAJOR: 'Major semi-axis, km'};

/** Errors and differences have long tails, which would leave one bar for all the rest. */
function rangeOf(key, values) {
  if (key === 'GAP') return [0, 360];
  const [low, high] = key === 'DEPTH' || key === 'MAGNITUDE' ? bulk(values, 0.02, 1) : bulk(values, 0.1, 1);
  return [FROM_ZERO.includes(key) ? 0 : low, high];
}

export function drawHistogram(parent, key, width) {
  const {decimals} = columns.get(key);
  const title = TITLES[key] ?? columns.get(key).title;
  const values = valuesOf(key);
  const area = chart(parent, `histogram-${key.toLowerCase()}`, `Histogram: ${title}`, {width, height: 180});
  const [low, high] = rangeOf(key, values);
  // Bins finer than the values' last digit would leave gaps between the bars.
  const digits = d3.range(decimals).find(n => values.every(value => Math.abs(value - +value.toFixed(n)) < 1e-9)) ?? decimals;
  const step = key === 'GAP' ? 15 : Math.max(d3.tickStep(low, high, Math.max(8, Math.min(25, 2 * Math.sqrt(values.length)))) || 0, 10 ** -digits);
  // Values are rounded, so many lie exactly on an edge.
  const bin = value => Math.floor(Math.min(value, key === 'GAP' ? 359 : Infinity) / step + 1e-6);
  const [bars, strays] = [true, false].map(isInside => values.filter(value => (bin(value) >= bin(low) && bin(value) <= bin(high)) === isInside));
  const heights = d3.rollups(bars, members => members.length, bin);
  const spare = bin(high) - bin(low) < 2 ? 2 : 0;
  const x = d3.scaleLinear([(bin(low) - (FROM_ZERO.includes(key) ? 0 : spare)) * step, (bin(high) + 1 + spare) * step], [0, area.width]);
  const y = d3.scaleLinear([0, 1.08 * d3.max(heights, bar => bar[1])], [area.height, 0]);
  // A single event among thousands still shows.
  const topOf = bar => Math.min(y(bar[1]), y(0) - 1.5);
  area.inside.selectAll('rect').data(heights).join('rect').attr('class', 'bar').attr('x', ([n]) => x(n * step) + 0.3).attr('width', x(step) - x(0) - 0.6)
    .attr('y', topOf).attr('height', bar => y(0) - topOf(bar)).attr('fill', '#5b8db8');
  pointBeyond(area, strays.map(value => [value < low ? -1 : area.width + 1, area.height - 14]));
  axis(area, 'Bottom', x, title, made => key === 'GAP' ? made.tickValues(d3.range(0, 361, 90)) : made.ticks(Math.max(3, area.width / 55)));
  axis(area, 'Left', y, 'Events', made => made.tickValues(y.ticks(5).filter(Number.isInteger)).tickFormat(d3.format(y.domain()[1] < 10000 ? 'd' : '~s')));
  const unit = title.match(/, (km|s|°)$/)?.[1].replace(/^\w/, ' $&') ?? '';
  const [least, most] = d3.extent(strays).map(value => value === undefined ? '' : fixed(value, Math.min(decimals, 2)));
  area.caption.text(sentences(`Median ${fixed(d3.median(values), decimals)}${unit}.`,
    strays.length && `Beyond the frame: ${counted(strays.length, 'event')}, ${least === most ? `at ${least}` : `from ${least} to ${most}`}${unit}.`));
}
