// Numbers, positions and directions as the pages write them.

const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');
export const count = d3.format(',');
export const plain = d3.format('~f');
export const collator = new Intl.Collator('en', {numeric: true});

export function counted(number, noun) {
  return `${count(number)} ${noun}${number === 1 ? '' : 's'}`;
}

/** A value that rounds to zero has no sign. */
export function fixed(value, decimals) {
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

export function signed(value, decimals) {
  return fixed(value, decimals).replace(/^(?=\d.*[1-9]|[1-9])/, '+').replace('-', '−');
}

/** With the decimals that tell multiples of `step` apart. */
export function degrees(value, step, [positive, negative]) {
  const text = Math.abs(value).toFixed(Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  return `${text}°${+text === 0 || +text === 180 ? '' : value > 0 ? positive : negative}`;
}

export function position(latitude, longitude, depthKm = null) {
  return `${degrees(latitude, 1e-4, 'NS')} ${degrees(longitude, 1e-4, 'EW')}${depthKm === null ? '' : `, ${fixed(depthKm, 2)} km deep`}`;
}

export function compass(azimuthDeg) {
  return COMPASS[Math.round(azimuthDeg / 22.5) % 16];
}

/** Such as "1.25 km toward 53° (NE), 0.40 km down, 0.05 s earlier". Any part but the first may be null. */
export function move(km, azimuthDeg, downKm = null, laterS = null) {
  const part = (value, unit, [more, less]) => value !== null && Math.abs(value) >= 0.0005
    && `${Math.abs(value).toFixed(Math.abs(value) < 0.1 ? 3 : 2)} ${unit} ${value > 0 ? more : less}`;
  const across = azimuthDeg !== null && part(km, 'km', [`toward ${Math.round(azimuthDeg) % 360}° (${compass(azimuthDeg)})`]);
  return [across, part(downKm, 'km', ['down', 'up']), part(laterS, 's', ['later', 'earlier'])].filter(Boolean).join(', ') || 'none';
}

/** Long IDs differ at their ends. */
export function shortened(id, length = 18) {
  return id.length > length ? `…${id.slice(1 - length)}` : id;
}

export function sampled({points, of}, what) {
  return points.length < of ? `a sample of ${count(points.length)} of the ${count(of)} ${what}` : `${count(of)} ${what}`;
}

/** Of what a figure marks with arrowheads on its frame. */
export function beyond(number, noun) {
  return number > 0 && `${counted(number, noun)} ${number === 1 ? 'lies' : 'lie'} beyond the frame, at the arrowheads.`;
}

/** Leaves out what is no text. */
export function sentences(...parts) {
  return parts.filter(Boolean).join(' ');
}
