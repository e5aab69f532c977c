// An inversion's station delays on the map.

import {figure, panel} from './figure.js';
import {EARTH_KM, drawGraticule, drawLand, drawScaleBar} from './ground.js';
import {events, inversion, stations} from './inversion-data.js';
import {drawColourBar, keyAbove} from './key.js';
import {INK} from './lettering.js';
import {scatter, symbol, triangle} from './marks.js';
import {drawNames} from './names.js';
import {beyond, sentences} from './text.js';
import {WAVES} from './waves.js';

const LEFT = 58;
const EVENT = {radius: 1.4, fill: INK, opacity: 0.45};

function projectionOf(side) {
  const places = stations.map(station => station.place);
  const [longitude, latitude] = d3.geoCentroid({type: 'MultiPoint', coordinates: places});
  const framed = {type: 'MultiPoint', coordinates: [...places, ...(stations.length < 3 ? events.map(event => event.place) : [])]};
  return d3.geoAzimuthalEquidistant().rotate([-longitude, -latitude]).fitExtent([[side / 12, side / 12], [11 * side / 12, 11 * side / 12]], framed);
}

export function drawDelays(parent, wave, width) {
  const {name} = WAVES[wave];
  const {svg, caption, setSize} = figure(parent, `delays-${name.toLowerCase()}`, `Map of the ${name} delays`);
  const side = width - LEFT - 10;
  const area = panel(svg, LEFT, 18 + keyAbove(svg, [['station', {shape: triangle, stroke: INK}], ['event used', {...EVENT, radius: 2}]], width), side, side);
  const project = projectionOf(side);
  if (inversion.land) drawLand(area, project, inversion.land);
  drawGraticule(area, project);
  const delays = stations.map(station => station.delays[wave]);
  // One clock error must not bleach all the other stations.
  const reach = d3.quantile(delays, stations.length > 20 ? 0.95 : 1, Math.abs) || 0.01;
  const colour = d3.scaleDiverging([reach, 0, -reach], d3.interpolateRdBu).clamp(true);
  const radius = Math.max(2.5, Math.min(7, side / 9 / Math.sqrt(stations.length)));
  const sites = stations.map(station => ({...station, pixel: project(station.place)}));
  sites.forEach(({pixel: [x, y], name: code}, i) => symbol(area.inside, [x, y], {shape: triangle, radius, fill: colour(delays[i]), stroke: INK})
    .attr('transform', delays[i] < 0 ? `rotate(180,${x},${y})` : null).attr('class', 'station').append('title').text(`${code}: ${delays[i].toFixed(3)} s`));
  const outside = scatter(area, 'events', events, event => project(event.place), () => EVENT);
  if (stations.length <= 30) drawNames(area, sites, [], radius + 4);
  drawScaleBar(area, project.scale() / EARTH_KM);
  const barWidth = Math.min(280, side);
  const bar = svg.append('g').attr('transform', `translate(${LEFT + (side - barWidth) / 2},${area.top + side + 12})`);
  setSize(width, area.top + side + 14 + drawColourBar(bar, colour, [-reach, reach], delays, barWidth, `${name} delay, s`));
  caption.text(sentences(`${name} arrives late at red stations, which point up, and early at blue ones, which point down.`,
    beyond(outside, 'event'), inversion.land && 'Coastlines: Natural Earth.'));
}
