// The page of an inversion: the crust, the delays on the map, and the fit of the held-out events.

import {drawCrust, listLayers} from './inversion-crust.js';
import {events, inversion, layers, stations} from './inversion-data.js';
import {drawDelays} from './inversion-delays.js';
import {drawFit} from './inversion-fit.js';
import {onLayout, shareOfPage} from './layout.js';
import {summarise} from './summary.js';
import {count} from './text.js';

const [rmsBefore, rmsAfter, rmsHypo71] = inversion.rms.map(all => `${d3.median(all).toFixed(3)} s`);
summarise([
  ['events used', count(events.length)],
  ['stations with delays', count(stations.length)],
  ['held-out RMS before', rmsBefore],
  ['after', rmsAfter],
  ['in Hypo71’s form', rmsHypo71]]);

listLayers(d3.select('#layers'));
if (!stations.length) d3.select('#delays').remove();
const waves = !stations.length ? [] : layers.some(layer => layer.rays[1]) ? [0, 1] : [0];
onLayout(() => {
  drawCrust(d3.select('#crust .figures'));
  waves.forEach(wave => drawDelays(d3.select('#delays .figures'), wave, Math.min(560, shareOfPage(waves.length, 330))));
  drawFit(d3.select('#fit .figures'), Math.min(500, shareOfPage(3, 300)));
});
