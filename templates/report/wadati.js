// The Wadati diagram, with the Vp/Vs of the picks beside that of the crust.

import {report} from './data.js';
import {axis} from './figure.js';
import {chart, drawKey, stroke} from './key.js';
import {INK} from './lettering.js';
import {crowding, drawn, scatter} from './marks.js';
import {bulk} from './ranges.js';
import {beyond, sampled, sentences} from './text.js';

export function drawWadati(parent, width) {
  const [ratio, error, sample] = report.wadati;
  const {points} = sample;
  const lines = [
    {ratio, text: `picks: Vp/Vs = ${ratio.toFixed(3)} ± ${Math.max(error, 0.001).toFixed(3)}`, style: {stroke: INK, width: 1.2}},
    report.modelVpVs && {ratio: report.modelVpVs, text: `crust used: Vp/Vs = ${report.modelVpVs.toFixed(2)}`, style: {stroke: '#d55e00', width: 1.5, dashes: '6 3'}},
  ].filter(Boolean);
  const area = chart(parent, 'wadati', 'Wadati diagram', {width, height: 300, leastTop: 26});
  const longest = 1.05 * bulk(points.map(point => point[0]))[1];
  const x = d3.scaleLinear([0, longest], [0, area.width]);
  const y = d3.scaleLinear([0, 1.2 * longest * (d3.max(lines, line => line.ratio) - 1)], [area.height, 0]);
  const style = {...crowding(points.length), fill: '#5b8db8'};
  const outside = scatter(area, 'points', points, ([p, lag]) => [x(p), y(lag)], () => style);
  for (const line of lines) {
    drawn(area.inside, path => [0, longest].forEach((p, i) => path[i ? 'lineTo' : 'moveTo'](x(p), y(p * (line.ratio - 1)))), line.style);
  }
  drawKey(area.outside.append('g').attr('transform', 'translate(8,6)'), lines.map(line => [line.text, {...line.style, shape: stroke}]), area.width, true);
  axis(area, 'Bottom', x, 'P travel time, s');
  axis(area, 'Left', y, 'S − P, s');
  area.caption.text(sentences(`Wadati diagram of ${sampled(sample, 'pairs')}. The picks’ slope does not depend on the crust.`, beyond(outside, 'pair')));
}
