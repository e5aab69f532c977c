// What is known of one event, in words.

import {isComparison, kind} from './data.js';
import {fixed, move, plain, position} from './text.js';

const MARKS = {
  stuck: 'the winning trial never left its starting depth',
  ceiling: 'the source is pressed against the shallowest depth allowed',
  rival: 'another trial fits about as well at another depth',
  wide: 'its error reaches the surface or spans the crust',
};

function errorsOf({MAJOR, MINOR, AZIMUTH, LEVEL, DEPTH_ERROR}) {
  return [
    MAJOR !== null && `${LEVEL ? `${plain(LEVEL)} % ` : ''}ellipse with semi-axes of ${fixed(MAJOR, 2)} and ${fixed(MINOR, 2)} km, the longer toward ${Math.round(AZIMUTH)}°`,
    DEPTH_ERROR !== null && `depth ± ${fixed(DEPTH_ERROR, 2)} km`].filter(Boolean).join('; ');
}

function fitOf({RMS, UNWEIGHTED_RMS, PHASES, GAP, GRADE}) {
  return [
    RMS !== null && `RMS ${fixed(RMS, 3)} s${UNWEIGHTED_RMS === null ? '' : ` (unweighted ${fixed(UNWEIGHTED_RMS, 3)} s)`}`,
    PHASES !== null && `${PHASES} phases`, GAP !== null && `gap ${Math.round(GAP)}°`, GRADE && `quality ${GRADE}`].filter(Boolean).join(', ');
}

function formerOf(event) {
  const depth = event.FROM_DEPTH ?? (event.DEPTH_SHIFT === null ? null : event.DEPTH - event.DEPTH_SHIFT);
  return event.FROM_LATITUDE !== null && position(event.FROM_LATITUDE, event.FROM_LONGITUDE, depth);
}

function misfitOf({km, azimuth, downKm, laterS, isCovered}) {
  return move(km, azimuth, downKm, laterS) + (isCovered === false ? '; the truth is outside the ellipse' : '');
}

/** Each is a name, a text, and whether it is a reason for care. */
export function factsOf(event, outliers) {
  const {truth} = event;
  const own = event.LATITUDE !== null && position(event.LATITUDE, event.LONGITUDE, event.DEPTH);
  const shift = event.SHIFT !== null && move(event.SHIFT, event.SHIFT_AZIMUTH, event.DEPTH_SHIFT, event.TIME_SHIFT);
  return [
    ['Origin time', `${event.TIME} UTC`],
    ...(isComparison ? [['A', formerOf(event)], ['B', own], ['Move', shift]] : [['Hypocentre', own]]),
    ['Magnitude', event.MAGNITUDE !== null && `${event.MAGNITUDE_TYPE ?? 'M'} ${fixed(event.MAGNITUDE, 2)}`],
    ['Status', event.STATUS, event.STATUS === 'rejected'],
    ['Doubts', event.DOUBTS, true],
    ['Outliers', outliers.join(', '), true],
    ['Depth unresolved', event.DEPTH_MARKS?.split(' ').map(mark => MARKS[mark] ?? mark).join('; '), true],
    ['Errors', errorsOf(event)],
    ['Fit', fitOf(event)],
    ...(isComparison ? [] : [[kind.former, formerOf(event)], ['Shift', shift]]),
    ['Ground truth', truth && position(truth.latitude, truth.longitude, truth.depth)],
    ['Misfit', truth && misfitOf(truth), truth?.isCovered === false],
  ].filter(([, text]) => text);
}
