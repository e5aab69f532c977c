// The page's tables: the events, the ground truth, and what was not located.

import {columns, events, failures, kind, truths} from './data.js';
import {onLayout} from './layout.js';
import {choose, chosen, onChoice} from './selection.js';
import {hasMixedMagnitudes, magnitudeName} from './symbols.js';
import {Table, columnsOf} from './table.js';
import {fixed, shortened} from './text.js';

const SPECIAL = {
  ID: {short: shortened},
  MAGNITUDE: {title: magnitudeName, text: event => [hasMixedMagnitudes && event.MAGNITUDE_TYPE, fixed(event.MAGNITUDE, 2)].filter(Boolean).join(' ')},
};
const TRUTH_COLUMNS = columnsOf([['id', 'Event'], ['latitude', 'True latitude', 4], ['longitude', 'True longitude', 4], ['depth', 'True depth, km', 2],
  ['km', 'Misfit, km', 3], ['azimuth', 'Toward, °', 0], ['downKm', 'Depth misfit, km', 3], ['laterS', 'Time misfit, s', 3], ['cover', 'In the event’s ellipse']]);

/** More than a row shows: the whole ID, the doubts with their stations, and why a depth is unresolved. */
function wordsOf(event) {
  return [event.ID, event.TIME, event.MAGNITUDE_TYPE, event.GRADE?.length > 1 && event.GRADE, event.REMARKS, event.DEPTH_MARKS, event.DOUBTS && `doubts doubtful ${event.DOUBTS}`]
    .filter(Boolean).join(' ');
}

/** Makes a table follow the selection and the paper. `rowOf` gives an event's row. */
function connected(table, rowOf) {
  table.rowOf = event => event && rowOf(event);
  table.mark(table.rowOf(chosen()));
  onChoice(event => {
    table.mark(table.rowOf(event));
    table.turnTo(table.rowOf(event));
  });
  onLayout(() => table.show());
  return table;
}

export function listEvents(parent) {
  const shown = kind.table.split(' ').map(key => ({...columns.get(key), ...SPECIAL[key]}));
  return connected(new Table(parent, shown, events, {name: 'events', wordsOf, onChoice: event => choose(event, 'events')}), event => event);
}

export function listTruths(parent) {
  const rows = new Map(truths.map(truth => [truth.event, {...truth, id: truth.event.ID, cover: truth.isCovered === null ? null : truth.isCovered ? 'yes' : 'no'}]));
  parent.append('p').attr('class', 'note').text('Misfits are the calibrated location minus the ground truth, and their direction is seen from the truth.');
  const table = new Table(parent, TRUTH_COLUMNS, [...rows.values()],
    {name: 'truths', classOf: row => row.isCovered === false && 'doubted', onChoice: row => choose(row.event, 'truths')});
  return connected(table, event => rows.get(event));
}

export function listFailures(parent) {
  const table = new Table(parent, columnsOf([['id', 'Event'], ['time', 'Time, UTC'], ['reason', 'Reason']]), failures,
    {name: 'failures', wordsOf: failures.length > 20 && (row => Object.values(row).join(' '))});
  onLayout(() => table.show());
}
