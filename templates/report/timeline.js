// Depth and magnitude against time, for the events on the map.

import {checkbox, controlRow} from './controls.js';
import {events, valuesOf} from './data.js';
import {MARGIN, axis, figure, panel, rule} from './figure.js';
import {keyAbove} from './key.js';
import {pageWidth} from './layout.js';
import {bulk, widened} from './ranges.js';
import {depthRangeOf} from './section-plan.js';
import {onChoice, selectable} from './selection.js';
import {depths, magnitudeTitle} from './symbols.js';
import {counted, sentences} from './text.js';

const [HEIGHT, GAP] = [190, 14];
/** Room for the longest label of a time. */
const LEAST_PITCH = 76;
const [SECOND, DAY] = [1000, 86400000];
const timesMs = events.map(event => Date.parse(`${event.TIME.replace(' ', 'T')}Z`));
const QUANTITIES = [
  depths.length > 0 && {key: 'depth', name: 'depth', title: 'Depth, km', rangeOf: (values, hasAll) => depthRangeOf(values, hasAll, 0).reverse()},
  valuesOf('MAGNITUDE').length > 0 && {
    key: 'MAGNITUDE', name: 'magnitude', title: magnitudeTitle,
    rangeOf: (values, hasAll) => values.length ? widened(hasAll ? d3.extent(values) : bulk(values, 0.05, 2), 0.08) : [0, 5],
  }].filter(Boolean);

export const hasTimeline = QUANTITIES.length > 0 && new Set(timesMs).size > 1;

/** Ticks are written as ISO 8601 has them, down to the unit of their step. The title has the date that they lack. */
function timeAxis(area, x, isLabelled) {
  const all = x.ticks(Math.max(2, area.width / 110));
  const ticks = all.filter((tick, i) => i % Math.ceil(all.length * LEAST_PITCH / area.width) === 0);
  const step = ticks.length > 1 ? ticks[1] - ticks[0] : x.domain()[1] - x.domain()[0];
  const [first, last] = x.domain().map(d3.utcFormat('%Y-%m-%d'));
  const clock = step < 60 * SECOND ? '%H:%M:%S' : '%H:%M';
  const pattern = step > 360 * DAY ? '%Y' : step > 27 * DAY ? '%Y-%m' : step >= DAY ? '%Y-%m-%d' : first === last ? clock : `%m-%d ${clock}`;
  const title = `Origin time, UTC${step >= DAY ? '' : first === last ? `, on ${first}` : `, from ${first}`}`;
  const group = axis(area, 'Bottom', x, isLabelled && title, made => made.tickValues(ticks).tickFormat(isLabelled ? d3.utcFormat(pattern) : ''));
  group.selectAll('text').filter(tick => x(tick) > area.width - 22).attr('text-anchor', 'end').attr('dx', 10);
}

export class Timeline {
  constructor(parent) {
    this.parent = parent;
    this.strayOption = controlRow(parent);
    this.wantsAll = checkbox(this.strayOption, 'all-in-time', 'stray values too', false, () => this.follow(this.scene));
    onChoice(() => this.rings.forEach(ring => ring()));
  }

  follow(scene) {
    this.scene = scene;
    const {visible, symbols} = scene;
    const width = pageWidth();
    const names = QUANTITIES.map(({name}) => name).join(' and ');
    const {svg, caption, setSize} = figure(this.parent, 'timeline', `The events’ ${names} against time`);
    const top = keyAbove(svg, [...symbols.kindKey, ...symbols.sizeKey], width);
    const [first, last] = d3.extent(visible.length ? visible : events, event => timesMs[event.number]);
    const margin = Math.max(16 / width * (last - first), 5 * SECOND);
    const x = d3.scaleUtc([first - margin, last + margin], [0, width - MARGIN.left - MARGIN.right]);
    const panels = QUANTITIES.map(({key, name, title, rangeOf}, i) => {
      const area = panel(svg, MARGIN.left, top + i * (HEIGHT + GAP), x.range()[1], HEIGHT);
      const shown = visible.filter(event => event[key] !== null);
      const y = d3.scaleLinear(rangeOf(shown.map(event => event[key]), this.wantsAll()), [HEIGHT, 0]);
      const placeOf = event => [x(timesMs[event.number]), y(event[key])];
      area.group.attr('class', name);
      if (key === 'depth') rule(area.inside, 0, y(0), area.width, y(0), '#b8c0c8');
      const strays = symbols.draw(area, shown, placeOf);
      axis(area, 'Left', y, title);
      timeAxis(area, x, i === QUANTITIES.length - 1);
      return {name, strays, lacking: visible.length - shown.length, ring: selectable(area, shown, placeOf, symbols).ring};
    });
    this.rings = panels.map(({ring}) => ring);
    this.rings.forEach(ring => ring());
    this.strayOption.attr('hidden', this.wantsAll() || panels.some(({strays}) => strays) ? null : '');
    setSize(width, top + QUANTITIES.length * (HEIGHT + GAP) - GAP + MARGIN.bottom);
    caption.text(sentences(`The ${names} of the ${counted(visible.length, 'event')} on the map, in the map’s colours of depth.`,
      ...panels.flatMap(({name, strays, lacking}) => [
        lacking && `Without a ${name}: ${counted(lacking, 'event')}.`,
        strays && `Beyond the frame, at the arrowheads: ${counted(strays, name)}.`])));
  }
}
