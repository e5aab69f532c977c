// One event's search for its depth: the trials, and the run that gave the result.

import {axis, rule} from './figure.js';
import {chart} from './key.js';
import {INK} from './lettering.js';
import {diamond, star, symbol} from './marks.js';
import {widened} from './ranges.js';
import {Table, columnsOf} from './table.js';

const COLUMNS = columnsOf([['name', 'Run'], ['start', 'Start, km', 1], ['depth', 'End, km', 2], ['rms', 'RMS, s', 2],
  ['erh', 'ERH, km', 1], ['erz', 'ERZ, km', 1], ['outcome', 'Outcome']]);
const NAMES = {TRIAL: 'trial', FINAL: 'final run', SECOND_SEARCH: 'second search'};
const RESULT = {shape: star, radius: 4.5, fill: '#e68a00', stroke: INK};
const STYLES = {
  'trial': {fill: '#fff', stroke: INK},
  'best trial': {fill: '#5b8db8', stroke: INK},
  'final run': {shape: diamond, fill: INK},
};

/** The result is the last run that came to an end after the trials, or else the best trial. */
function described(runs) {
  const result = runs.findLast(run => run.stage !== 'TRIAL' && run.depth !== null) ?? runs.find(run => run.isBest);
  return runs.map(run => ({
    ...run,
    name: run.isBest && runs[1]?.stage === 'TRIAL' ? 'best trial' : NAMES[run.stage],
    isResult: run === result,
    outcome: run === result ? 'the result' : run.failure && `failed: ${run.failure}`,
  }));
}

function drawRuns(parent, runs, width) {
  const nameOf = run => run.isResult ? `result (${run.name})` : run.name;
  const styleOf = run => run.isResult ? RESULT : STYLES[run.name];
  const area = chart(parent, 'trials', 'Depth and RMS of each run', {width, height: 190, key: [...new Map(runs.map(run => [nameOf(run), styleOf(run)]))]});
  const x = d3.scaleLinear([0, 1.15 * d3.max(runs, run => run.rms) || 0.01], [0, area.width]);
  const y = d3.scaleLinear(widened(d3.extent(runs.flatMap(run => [run.start, run.depth])), 0.08), [0, area.height]);
  runs.forEach(({start, depth, rms}) => rule(area.inside, 0, y(start), x(rms), y(depth), '#b8c0c8'));
  for (const run of d3.sort(runs, one => one.isResult, one => one.isBest)) {
    symbol(area.inside, [x(run.rms), y(run.depth)], styleOf(run)).attr('class', run.isResult ? 'run result' : 'run');
  }
  axis(area, 'Bottom', x, 'RMS, s');
  axis(area, 'Left', y, 'Depth, km');
  area.caption.text('Each run, from its starting depth on the axis to where it ended.');
}

export function showRuns(parent, stored, width) {
  const runs = described(stored);
  const ended = runs.filter(run => run.rms !== null);
  parent.append('h3').text('Search for the depth');
  new Table(parent, COLUMNS, runs, {pageSize: 200, classOf: run => run.isResult && 'result'});
  if (ended.length) drawRuns(parent, ended, width);
}
