// Two depth sections of the events on the map: along any azimuth, and across it.

import {checkbox, controlRow, menu, numberField} from './controls.js';
import {events, isComparison, truths} from './data.js';
import {MARGIN, axis, figure, holds, panel, rule} from './figure.js';
import {keyAbove} from './key.js';
import {pageWidth} from './layout.js';
import {INK, haloed, label} from './lettering.js';
import {drawn, symbol} from './marks.js';
import {SHIFT_ENTRY, drawShifts} from './outlines.js';
import {lengthOf} from './ranges.js';
import {GAP, alongKm, depthRangeOf, middleOf, planSections, trendOf} from './section-plan.js';
import {onChoice, selectable} from './selection.js';
import {STATION, TRUTH, depths} from './symbols.js';
import {compass, count, counted, plain, sentences} from './text.js';
import {eventsIn, views} from './views.js';

const HEAD = 20;
const CROSSINGS = ['the median epicentre', 'the middle of the map'];

export class Sections {
  /** `redraw` draws the map, which has the sections' lines, and with it the sections. */
  constructor(parent, redraw) {
    this.parent = parent;
    const controls = controlRow(parent);
    this.azimuthDeg = numberField(controls, 'azimuth', 'Azimuth, °', {least: -360, most: 360, usual: trendOf(eventsIn(views.first))}, redraw);
    this.exaggeration = numberField(controls, 'exaggeration', 'Vertical exaggeration', {least: 0.001, most: 1000, placeholder: 'auto'}, redraw);
    this.widthKm = numberField(controls, 'width', 'Width, km', {least: 0.001, most: 40000, placeholder: 'all'}, redraw);
    this.crossing = menu(controls, 'through', 'Through', CROSSINGS, redraw);
    this.wantsAllDepths = checkbox(controls, 'all-depths', 'stray depths too', false, redraw);
    this.strayOption = controls.select('label:last-child');
    onChoice(() => this.rings.forEach(ring => ring()));
  }

  follow(scene) {
    const {side, perKm, project, symbols} = scene;
    const deep = scene.visible.filter(event => event.depth !== null);
    const kmOf = ([x, y]) => [(x - side / 2) / perKm, (side / 2 - y) / perKm];
    const sites = scene.sites.filter(site => site.elevationM !== null).map(site => ({km: kmOf(site.pixel), depth: -site.elevationM / 1000}));
    const stars = truths.filter(truth => truth.depth !== null && deep.includes(truth.event)).map(truth => ({km: kmOf(project(truth.place)), depth: truth.depth}));
    const moved = isComparison && scene.hasShifts ? deep.filter(event => event.from && event.FROM_DEPTH !== null) : [];
    const starts = new Map(moved.map(event => [event, {km: kmOf(project(event.from)), depth: event.FROM_DEPTH}]));
    const points = [...deep, ...stars, ...[...starts.values()].filter(({km}) => d3.max(km, Math.abs) <= scene.view.sideKm / 2)];
    const range = depthRangeOf(points.map(point => point.depth), this.wantsAllDepths(), scene.view.sideKm, sites.map(site => -site.depth));
    const settings = {through: this.crossing() === CROSSINGS[0] ? middleOf(deep) : [0, 0], azimuthDeg: this.azimuthDeg(), exaggeration: this.exaggeration()};
    const plan = this.plan = planSections(points, scene.view.sideKm, range, settings, pageWidth());
    const {svg, caption, setSize} = figure(this.parent, 'sections', 'Depth sections');
    const width = MARGIN.left + MARGIN.right + (plan.isStacked ? plan.cuts[0].width : d3.sum(plan.cuts, cut => cut.width) + GAP);
    const hasSurface = plan.depthRange[0] < 0;
    const key = [...symbols.kindKey, ...symbols.sizeKey, starts.size > 0 && SHIFT_ENTRY,
      stars.length > 0 && ['ground truth', TRUTH], hasSurface && sites.length > 0 && ['station', STATION]];
    const top = HEAD + keyAbove(svg, key, width);
    const row = plan.height + MARGIN.bottom + HEAD;
    const panels = plan.cuts.map((cut, i) => {
      const area = panel(svg, MARGIN.left + (plan.isStacked ? 0 : i * (plan.cuts[0].width + GAP)), top + (plan.isStacked ? i * row : 0), cut.width, plan.height);
      return this.drawCut(area, cut, i === 0 || plan.isStacked, {deep, sites, stars, starts, symbols});
    });
    this.rings = panels.map(({ring}) => ring);
    this.rings.forEach(ring => ring());
    const bottom = top + (plan.isStacked ? row : 0) + plan.height + MARGIN.bottom + 14;
    label(svg, width - MARGIN.right, bottom - 4, this.scaleWords(), 'end').attr('class', 'exaggeration').attr('font-style', 'italic');
    setSize(width, bottom);
    const strays = deep.filter(event => event.depth < plan.depthRange[0] || event.depth > plan.depthRange[1]);
    this.strayOption.attr('hidden', strays.length || this.wantsAllDepths() ? null : '');
    caption.text(this.describe(scene.visible.length, deep.length, strays, panels));
  }

  drawCut(area, cut, hasDepthTitle, {deep, sites, stars, starts, symbols}) {
    const x = d3.scaleLinear(cut.range, [0, area.width]);
    const y = d3.scaleLinear(this.plan.depthRange, [0, area.height]);
    const placeOf = ({km, depth}) => [x(alongKm(km, cut.azimuth, this.plan.through)), y(depth)];
    const halfKm = (this.widthKm() ?? Infinity) / 2;
    const isNear = ({km}) => Math.abs(alongKm(km, cut.azimuth + 90, this.plan.through)) <= halfKm;
    const shown = deep.filter(isNear);
    area.group.attr('class', 'section');
    rule(area.inside, 0, y(0), area.width, y(0), '#b8c0c8');
    sites.filter(isNear).map(placeOf).filter(place => holds(area, place)).forEach(place => symbol(area.inside, place, {...STATION, radius: 3}));
    const startOf = event => starts.has(event) && placeOf(starts.get(event));
    drawShifts(area, shown.filter(startOf), startOf, placeOf, symbols);
    symbols.draw(area, shown, placeOf);
    stars.filter(isNear).forEach(point => symbol(area.inside, placeOf(point), TRUTH));
    const name = cut.letter;
    label(area.outside, 0, -6, `${name} (${compass((cut.azimuth + 180) % 360)})`).attr('font-weight', 'bold');
    label(area.outside, area.width, -6, `${name}′ (${compass(cut.azimuth)})`, 'end').attr('font-weight', 'bold');
    axis(area, 'Bottom', x, `Distance toward ${plain(cut.azimuth)}°, km`);
    axis(area, 'Left', y, hasDepthTitle && 'Depth, km', made => hasDepthTitle ? made : made.tickFormat(''));
    return {ring: selectable(area, shown, placeOf, symbols, {startOf}).ring, name, number: shown.length};
  }

  scaleWords() {
    const {stretch} = this.plan;
    return stretch === 1 ? 'True scale, no vertical exaggeration' : `Vertical exaggeration ${plain(+stretch.toPrecision(3))}×`;
  }

  describe(visible, deep, strays, panels) {
    const [least, most] = d3.extent(strays, event => event.depth).map(km => km?.toFixed(0));
    const held = panels.map(({name, number}) => `${name}–${name}′ has ${count(number)}`).join(' and ');
    return sentences(
      this.widthKm() === null ? `Each section has ${counted(deep, 'event')}.`
        : `The sections are ${plain(this.widthKm())} km wide. Of the ${counted(deep, 'event')} on the map, ${held}.`,
      visible < events.length && `Beyond the map, and so not here: ${counted(events.length - visible, 'event')}.`,
      visible > deep && `Left out for lack of a depth: ${counted(visible - deep, 'event')}.`,
      strays.length && `Beyond the frame, at the arrowheads: ${counted(strays.length, 'event')} at ${least === most ? least : `${least} to ${most}`} km.`,
      `Distances count from where the two cross, at ${this.crossing()}.`);
  }

  /** The sections' lines on the map, as far as it reaches. */
  trace(area, {side, perKm}) {
    const group = area.inside.append('g').attr('class', 'traces');
    const [east, north] = this.plan.through.map(km => km * perKm);
    const letters = [];
    for (const cut of this.plan.cuts) {
      const [right, up] = [alongKm([1, 0], cut.azimuth), alongKm([0, 1], cut.azimuth)];
      const at = (along, aside = 0) => [side / 2 + east + along * right + aside * up, side / 2 - north - along * up + aside * right];
      const limits = [[east, right], [north, up]].map(([from, way]) => d3.extent([-1, 1], edge => (edge * (side / 2 - 24) - from) / way));
      const ends = [d3.max([cut.range[0] * perKm, ...limits.map(limit => limit[0])]), d3.min([cut.range[1] * perKm, ...limits.map(limit => limit[1])])];
      if (lengthOf(ends) <= 0) continue;
      const line = aside => path => ends.forEach((end, i) => path[i ? 'lineTo' : 'moveTo'](...at(end, aside)));
      drawn(group, line(0), {stroke: '#535b65', width: 0.7, dashes: '7 3'});
      if (this.widthKm() !== null) [-0.5, 0.5].forEach(share => drawn(group, line(share * this.widthKm() * perKm), {stroke: INK, width: 0.7, dashes: '1.5 2.5'}));
      ends.forEach((end, i) => {
        const [x, y] = at(end + (i ? 11 : -11));
        haloed(label(group, x, y + 4, cut.letter + (i ? '′' : ''), 'middle').attr('font-weight', 'bold'));
        letters.push([x, y]);
      });
    }
    return letters;
  }
}

export const hasSections = depths.length > 0;
