// The report of locations, a comparison or a calibration: lays out what there is of it.

import {events, failures, isCalibration, isComparison, kind, report, stations, truths, valuesOf} from './data.js';
import {Detail} from './detail.js';
import {drawHistogram} from './histograms.js';
import {onLayout, pageWidth, shareOfPage} from './layout.js';
import {listEvents, listFailures, listTruths} from './lists.js';
import {EventMap} from './map.js';
import {drawMoves, moves, usualMove} from './moves.js';
import {drawResiduals} from './residuals.js';
import {Sections, hasSections} from './sections.js';
import {StationResiduals, measured} from './stations.js';
import {state, summarise} from './summary.js';
import {count, counted} from './text.js';
import {Timeline, hasTimeline} from './timeline.js';
import {drawWadati} from './wadati.js';

function introduce() {
  const number = key => valuesOf(key).length && count(valuesOf(key).length);
  const median = (key, decimals, unit) => valuesOf(key).length && `${d3.median(valuesOf(key)).toFixed(decimals)}${unit}`;
  if (report.stationsWithDelays) state(`Station delays were used, at ${count(report.stationsWithDelays)} of ${counted(stations.length, 'station')}.`);
  else if (measured.length) state('No arrival has a station delay.');
  if (isCalibration) state(`The calibration shift is ${usualMove()}.`);
  if (isComparison && events.some(event => event.STATUS === 'differing')) state(`The systematic move, from the median in each direction, is ${usualMove()}.`);
  summarise([
    [events.length === 1 ? 'event' : 'events', count(events.length)],
    ['not located', failures.length && count(failures.length)],
    ['with ground truth', truths.length && count(truths.length)],
    ['with doubts', number('DOUBTS')],
    ['depth unresolved', number('DEPTH_MARKS')],
    ['stations', stations.length && count(stations.length)],
    ['median RMS', !isComparison && median('RMS', 2, ' s')],
    ['median gap', median('GAP', 0, '°')],
    ['median major semi-axis', median('MAJOR', 2, ' km')],
    ['median misfit to the truth', truths.length && `${d3.median(truths, truth => truth.km).toFixed(2)} km`],
    [isComparison ? 'median length of a move' : 'median shift', !isCalibration && median('SHIFT', 2, ' km')]]);
}

/** A section without content is taken out. Returns what `fill` does. */
function section(id, hasContent, fill) {
  const element = d3.select(`#${id}`);
  if (hasContent) return fill(element);
  element.remove();
  return null;
}

function drawFit(element) {
  const figures = element.append('div').attr('class', 'figures');
  const plots = [report.residuals.points.length && drawResiduals, report.wadati && drawWadati].filter(Boolean);
  const byStation = measured.length ? new StationResiduals(element.append('div').attr('class', 'stack')) : null;
  onLayout(() => {
    plots.forEach(draw => draw(figures, Math.min(700, shareOfPage(plots.length, 330))));
    byStation?.draw();
  });
}

function drawSpreads(element, keys) {
  const figures = element.append('div').attr('class', 'figures');
  const hasMoves = isComparison && moves.length > 0;
  onLayout(() => {
    if (hasMoves) drawMoves(figures, Math.min(440, pageWidth()));
    const room = hasMoves && pageWidth() > 1000 ? Math.floor((pageWidth() - 480) / 2) : Math.min(420, shareOfPage(keys.length, 250));
    const group = figures.selectAll('.figures').data([0]).join('div').attr('class', 'figures beside');
    keys.forEach(key => drawHistogram(group, key, room));
  });
}

introduce();
const followers = [
  section('depth', hasSections, element => new Sections(element, () => map.draw())),
  section('time', hasTimeline, element => new Timeline(element))].filter(Boolean);
const map = section('hypocentres', events.length, element => new EventMap(element, followers));
if (map) onLayout(() => map.draw());
section('fit', measured.length || report.wadati, drawFit);
const spreads = kind.histograms.filter(key => valuesOf(key).length > (isComparison ? 0 : 4));
section('spreads', spreads.length, element => drawSpreads(element, spreads));
const tables = {truths: section('truths', truths.length, listTruths), events: section('events', events.length, listEvents)};
section('detail', events.length, element => new Detail(element, map, tables));
section('failures', failures.length, listFailures);
