// Residuals by station. Many stations take several pages, each on a scale of its own.

import {controlRow, menu, pager} from './controls.js';
import {report, stations} from './data.js';
import {MARGIN, axis, rule} from './figure.js';
import {chart} from './key.js';
import {isPrinting, pageWidth} from './layout.js';
import {INK, textWidth} from './lettering.js';
import {pointBeyond, square, symbol} from './marks.js';
import {recalled, remember} from './state.js';
import {count, counted, sentences, signed} from './text.js';
import {middle} from './views.js';
import {WAVES, residualScale} from './waves.js';

const LEAST_PITCH = 20;
/** Fewer residuals have no quartiles worth drawing, and do not set the scale. */
const LEAST_IN_BOX = 5;
const FILLS = ['#5f9bc8', '#ffe2b3'];
const MOST_NAMED = 4;

export const measured = stations.filter(station => station.spreads.some(Boolean));
const byDistance = d3.sort(measured, station => station.place ? d3.geoDistance(station.place, middle) : Infinity);

/** As far as the usual whiskers reach, and the boxes that are not far beyond them, so that no station's blunders flatten the others. */
function reachOf(row) {
  const all = row.flatMap(station => station.spreads.filter(Boolean));
  const full = all.filter(spread => spread[0] >= LEAST_IN_BOX);
  const spreads = 2 * full.length >= all.length ? full : all;
  const whiskers = ([, low, , , , high]) => Math.max(-low, high);
  const boxes = d3.sort(spreads.map(([, , lower, , upper]) => Math.max(-lower, upper)));
  const usualS = Math.max(2 * d3.median(spreads, whiskers), 1.5 * boxes[Math.floor(0.9 * (boxes.length - 1))]);
  return Math.min(d3.max(all, whiskers), Math.max(usualS, boxes.findLast(seconds => seconds <= 2 * usualS)));
}

function drawBox(area, x, y, width, wave, name, [number, low, lower, median, upper, high]) {
  const {colour, shape} = WAVES[wave];
  const box = area.inside.append('g').attr('class', 'box');
  box.append('title').text(`${name} ${WAVES[wave].name}: median ${median} s of ${count(number)}`);
  rule(box, x, y(low), x, y(high), colour);
  if (number < LEAST_IN_BOX) {
    symbol(box, [x, y(median)], {shape, radius: 2.5, fill: colour});
    return;
  }
  box.append('rect').attr('x', x - width / 2).attr('width', width).attr('y', y(upper)).attr('height', y(lower) - y(upper)).attr('fill', FILLS[wave]).attr('stroke', colour);
  rule(box, x - width / 2, y(median), x + width / 2, y(median), INK).attr('stroke-width', 1.6);
}

function drawRow(parent, name, row, perRow, which) {
  const width = pageWidth();
  const longest = d3.max(row, station => textWidth(station.name, 11));
  const isUpright = longest + 6 > (width - MARGIN.left - MARGIN.right) / perRow;
  const key = WAVES.map((wave, i) => [wave.name, {shape: square, radius: 5, fill: FILLS[i], stroke: wave.colour, width: 1}]);
  const area = chart(parent, name, 'Residuals by station', {width, height: isPrinting() ? 170 : 240, key, foot: isUpright ? longest + 14 : 24});
  const x = d3.scaleBand(d3.range(perRow), [0, area.width]);
  const y = residualScale(area, reachOf(row));
  const boxWidth = Math.min(16, x.bandwidth() / 3);
  const boxes = row.flatMap((station, i) => station.spreads.map((spread, wave) =>
    ({station, spread, wave, x: x(i) + x.bandwidth() / 2 + (wave - 0.5) * (boxWidth + 2)}))).filter(box => box.spread);
  boxes.forEach(box => drawBox(area, box.x, y, boxWidth, box.wave, box.station.name, box.spread));
  const isBeyond = seconds => Math.abs(seconds) > y.domain()[1];
  const ends = boxes.flatMap(box => [box.spread[1], box.spread[5]].filter(isBeyond).map(seconds => [box.x, y(seconds)]));
  pointBeyond(area, ends);
  const names = axis(area, 'Bottom', x, '', made => made.tickValues(d3.range(row.length)).tickFormat(i => row[i].name)).selectAll('text');
  if (isUpright) names.attr('transform', 'rotate(-90)').attr('x', -7).attr('y', 0).attr('dy', '0.35em').attr('text-anchor', 'end');
  const lost = d3.sort(boxes.filter(box => isBeyond(box.spread[3])), box => -Math.abs(box.spread[3]))
    .map(({station, wave, spread}) => `${station.name} ${WAVES[wave].name} ${signed(spread[3], 2)} s (${counted(spread[0], 'pick')})`);
  area.caption.text(sentences(
    `Residuals ${which}${report.stationsWithDelays ? ', after their delays' : ''}: the median, the quartiles, and the 5th and 95th percentiles.`,
    boxes.some(box => box.spread[0] < LEAST_IN_BOX) && `A dot is the median of fewer than ${LEAST_IN_BOX}.`,
    ends.length && 'Arrowheads mark what goes beyond the frame.',
    lost.length && `Medians out there: ${lost.slice(0, MOST_NAMED).join(', ')}${lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : ''}.`));
}

export class StationResiduals {
  constructor(parent) {
    this.parent = parent;
    this.first = recalled('first-station', 0);
    this.controls = controlRow(parent);
    this.order = menu(this.controls, 'station-order', 'Stations by', measured.length > 50 ? ['distance', 'name'] : ['name', 'distance'], () => this.turnTo(0));
    this.showPlace = pager(this.controls, way => this.turnTo(this.first + way * this.perRow));
  }

  turnTo(first) {
    this.first = first;
    remember('first-station', first);
    this.draw();
  }

  /** On paper all pages are there. */
  draw() {
    const isByName = this.order() === 'name';
    const all = isByName ? measured : byDistance;
    const pages = Math.ceil(all.length / Math.floor((pageWidth() - MARGIN.left - MARGIN.right) / LEAST_PITCH));
    const perRow = this.perRow = Math.ceil(all.length / pages);
    const starts = isPrinting() ? d3.range(0, all.length, perRow) : [this.first -= this.first % perRow];
    this.parent.selectAll('figure:not(#stations)').remove();
    starts.forEach((first, i) => {
      const row = all.slice(first, first + perRow);
      const which = pages > 1 ? `at stations ${count(first + 1)} to ${count(first + row.length)} of ${count(all.length)}` : 'by station';
      drawRow(this.parent, i ? `stations-${i + 1}` : 'stations', row, perRow, which + (isByName ? '' : ', nearest to the epicentres first'));
      this.showPlace(first, row.length, all.length);
    });
    this.controls.select('.pager').attr('hidden', pages > 1 ? null : '');
  }
}
