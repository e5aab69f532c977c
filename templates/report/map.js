// The map. The figures that follow it are told what it shows.

import {button, checkbox, controlRow} from './controls.js';
import {events, isCalibration, isComparison, kind, placedStations, report, truths} from './data.js';
import {figure, holds, panel, rule} from './figure.js';
import {drawGraticule, drawLand, drawScaleBar} from './ground.js';
import {isPrinting, pageWidth} from './layout.js';
import {INK} from './lettering.js';
import {KEY_WIDTH, drawMapKey, ellipseName} from './map-key.js';
import {drawn, pointBeyond, symbol} from './marks.js';
import {drawNames} from './names.js';
import {INSTRUCTIONS, followKeys, followPointer} from './navigation.js';
import {drawEllipses, drawShifts, traceEllipse} from './outlines.js';
import {chosen, highlight, onChoice, selectable} from './selection.js';
import {recalled, remember} from './state.js';
import {STATION, TRUTH, symbolsFor} from './symbols.js';
import {count, counted, sentences, shortened} from './text.js';
import {eventsIn, moved, projectionOf, views} from './views.js';

const [LEFT, TOP, RIGHT] = [62, 22, 10];
const MOST_SIDE = 700;
/** So the map fits on the first sheet, under the title. */
const PRINTED_SIDE = 460;
/** With more events than these, ellipses and shifts hide the epicentres, so they start switched off. */
const FEW = 100;
const MOST_OUTLINES = 3000;

export class EventMap {
  /** A follower has `follow(scene)`, and may have `trace(area, scene)` to draw on the map, which returns where it wrote. */
  constructor(parent, followers) {
    Object.assign(this, {parent, followers, view: recalled('view', views.first)});
    this.addControls(controlRow(parent));
    parent.append('p').attr('id', 'instructions').attr('class', 'controls').text(INSTRUCTIONS);
    followKeys(this, figure(parent, 'map', 'Map of the epicentres').svg.attr('aria-describedby', 'instructions'));
    onChoice(() => this.markChosen());
  }

  addControls(controls) {
    const option = (isOffered, ...settings) => isOffered ? checkbox(controls, ...settings, () => this.draw()) : () => false;
    const areFew = events.length <= FEW;
    this.wantsEllipses = option(events.some(event => event.MAJOR !== null), 'ellipses', `${ellipseName}s`, areFew || isCalibration);
    this.wantsShifts = option(events.some(event => event.from), 'shifts', kind.shift, areFew || isComparison);
    this.wantsStations = option(placedStations.length, 'stations', 'stations', true);
    this.wantsNames = option(placedStations.length || truths.length, 'names', 'names', true);
    this.wantsTraces = option(this.followers.some(follower => follower.trace), 'traces', 'section lines', !isCalibration);
    const buttons = controls.append('span').attr('class', 'pager');
    button(buttons, 'Zoom in', () => this.zoom(2));
    button(buttons, 'Zoom out', () => this.zoom(0.5));
    button(buttons, 'Epicentres', () => this.show(views.epicentres));
    if (views.allEvents.sideKm > views.epicentres.sideKm) button(buttons, 'All events', () => this.show(views.allEvents));
    if (placedStations.length) button(buttons, 'Network', () => this.show(views.network));
  }

  show(view) {
    this.view = view;
    remember('view', view);
    this.draw();
  }

  zoom(factor) {
    this.show(moved(this.view, [0.5, 0.5], factor));
  }

  centreOn(event) {
    this.show({...this.view, centre: event.place});
  }

  /** Whether the event is in the frame, with room for its ring. */
  shows(event) {
    return event.pixel.every(pixels => pixels > 12 && pixels < this.scene.side - 12);
  }

  /** How far down the window the event is, in pixels. */
  heightOf(event) {
    const {top, height} = this.area.group.select('.frame').node().getBoundingClientRect();
    return top + height * event.pixel[1] / this.scene.side;
  }

  focus() {
    this.svg.node().focus();
  }

  sceneOf(side) {
    const {view} = this;
    const project = projectionOf(view, side);
    const perKm = side / view.sideKm;
    const visible = eventsIn(view);
    events.forEach(event => event.pixel = [side / 2 + perKm * event.km[0], side / 2 - perKm * event.km[1]]);
    const sites = (this.wantsStations() ? placedStations : []).map(station => ({...station, pixel: project(station.place)}))
      .filter(site => holds({width: side, height: side}, site.pixel));
    const hasRoom = visible.length <= MOST_OUTLINES;
    const [hasEllipses, hasShifts] = [hasRoom && this.wantsEllipses(), hasRoom && this.wantsShifts()];
    return {view, side, project, perKm, visible, sites, symbols: symbolsFor(visible.length * (MOST_SIDE / side) ** 2), hasEllipses, hasShifts};
  }

  draw() {
    const width = pageWidth();
    const isWide = width >= 820;
    const side = Math.min(isPrinting() ? PRINTED_SIDE : MOST_SIDE, width - LEFT - RIGHT - (isWide ? KEY_WIDTH + 20 : 0));
    const {svg, caption, setSize} = figure(this.parent, 'map');
    const scene = this.scene = this.sceneOf(side);
    this.followers.forEach(follower => follower.follow(scene));
    this.svg = svg;
    this.area = panel(svg, LEFT, TOP, side, side);
    const notes = this.drawLayers(this.area, scene);
    this.selection = selectable(this.area, scene.visible, event => event.pixel, scene.symbols, {source: 'map', startOf: event => event.from && scene.project(event.from)});
    followPointer(this, this.selection.surface);
    drawn(this.area.outside, path => traceCrosshair(path, side / 2), {stroke: INK, width: 1.5}).attr('class', 'cursor');
    const [keyLeft, keyTop] = isWide ? [LEFT + side + 20, TOP] : [side < 500 ? 4 : LEFT, TOP + side + 14];
    const key = drawMapKey(svg.append('g').attr('transform', `translate(${keyLeft},${keyTop})`), scene, isWide ? KEY_WIDTH : LEFT + side - keyLeft, isWide);
    setSize(LEFT + side + RIGHT + (isWide ? KEY_WIDTH + 20 : 0), Math.max(TOP + side, keyTop + key.height) + 8);
    caption.text(sentences(...notes, key.hasOverview && 'The small map has the whole network, and this view in red.',
      scene.sites.some(site => site.elevationM === null) && 'Stations are placed by their arrivals’ distances and azimuths.',
      `Azimuthal equidistant projection${report.land ? '; coastlines from Natural Earth' : ''}.`));
    this.markChosen();
  }

  /** From the ground up, so that nothing covers an epicentre. Returns what the caption must say of it. */
  drawLayers(area, scene) {
    const {view, project, perKm, visible, sites, symbols} = scene;
    if (report.land) drawLand(area, project, report.land);
    drawGraticule(area, project);
    const letters = this.wantsTraces() ? this.followers.flatMap(follower => follower.trace?.(area, scene) ?? []) : [];
    const taken = [...letters, ...visible.map(event => event.pixel)];
    const radius = sites.length > 60 ? 2.8 : STATION.radius;
    sites.forEach(({pixel, name}) => symbol(area.inside, pixel, {...STATION, radius}).attr('class', 'station').append('title').text(name));
    if (scene.hasShifts) drawShifts(area, visible.filter(event => event.from), event => project(event.from), event => event.pixel, symbols);
    const tooLong = scene.hasEllipses ? drawEllipses(area, visible, project, view.sideKm) : 0;
    truths.forEach(truth => rule(area.inside, ...project(truth.place), ...truth.event.pixel, INK).attr('stroke-dasharray', '2 1.5'));
    const stars = truths.map(truth => ({name: shortened(truth.event.ID), pixel: project(truth.place)}));
    const named = !this.wantsNames() ? [] : sites.length > 60 ? stars : [...sites, ...stars];
    const unnamed = drawNames(area, named, taken, stars.length ? 11 : 7);
    symbols.draw(area, visible, event => event.pixel);
    stars.forEach(({pixel}) => symbol(area.inside, pixel, TRUTH).attr('class', 'truth'));
    const outside = events.length - visible.length;
    const hasArrowheads = outside <= 0.1 * events.length;
    if (hasArrowheads) pointBeyond(area, events.map(event => event.pixel).filter(pixel => !holds(area, pixel)));
    drawScaleBar(area, perKm, taken);
    const lostStars = stars.filter(({pixel}) => !holds(area, pixel)).length;
    return [
      outside ? `Epicentres of ${count(visible.length)} of the ${count(events.length)} events; the rest lie beyond the frame${hasArrowheads ? ', at the arrowheads' : ''}.`
        : `Epicentres of ${counted(events.length, 'event')}.`,
      stars.length && 'A dotted line joins each ground truth to its event.',
      lostStars && `The ground truth of ${counted(lostStars, 'event')} is beyond the frame.`,
      visible.length > MOST_OUTLINES && (this.wantsEllipses() || this.wantsShifts()) && `Ellipses and shifts appear with up to ${count(MOST_OUTLINES)} events in view.`,
      tooLong && `Ellipses longer than half the map are left out (${count(tooLong)}).`,
      this.wantsNames() && (unnamed || sites.length > 60) && 'Names that have no room appear in a closer view.'];
  }

  /** The chosen event has its ellipse, whatever the switch says. */
  markChosen() {
    const event = chosen();
    this.selection.ring();
    if (event && event.MAJOR !== null) {
      highlight(this.selection.layer.insert('g', ':first-child'), path => traceEllipse(path, event, this.scene.project)).attr('stroke-width', 1.5);
    }
  }
}

function traceCrosshair(path, middle) {
  for (const [right, down] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) {
    path.moveTo(middle + 5 * right, middle + 5 * down);
    path.lineTo(middle + 15 * right, middle + 15 * down);
  }
}
