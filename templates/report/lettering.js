// Text inside figures.

export const INK = '#1c2127';
export const FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';
const ruler = document.createElement('canvas').getContext('2d');

export function textWidth(text, size = 12) {
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

export function label(parent, x, y, text, anchor = 'start') {
  return parent.append('text').attr('x', x).attr('y', y).attr('text-anchor', anchor).text(text);
}

/** The halo is a text of its own, since not all drawing programs know paint-order. */
export function haloed(text) {
  text.clone(true).attr('class', null).attr('aria-hidden', true).attr('stroke', '#fff').attr('stroke-width', 3).attr('stroke-linejoin', 'round');
  return text.raise();
}

/** The lines of a text that is broken between words. */
export function wrapped(text, width) {
  const lines = [];
  for (const word of text.split(' ')) {
    if (lines.length && textWidth(`${lines.at(-1)} ${word}`) <= width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}
