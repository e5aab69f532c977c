// Figures are drawn anew for the width of the window or the paper, so that their lettering keeps its size.

/** What A4 and Letter leave between their margins, in CSS pixels. */
const PAPER_WIDTH = 680;
const GAP = 20;
/** Drawing waits until the window's edge has rested this long, since a large page is slow to draw. */
const REST_MS = 120;
const drawers = [];
let printing = false;
let drawnWidth = pageWidth();
let waiting;

export function isPrinting() {
  return printing;
}

export function pageWidth() {
  return printing ? PAPER_WIDTH : Math.max(280, Math.floor(document.querySelector('main').getBoundingClientRect().width));
}

/** The width of each of `number` figures, in rows that are equally full and leave each at least `least`. */
export function shareOfPage(number, least) {
  const rows = Math.ceil(number / Math.max(1, Math.floor((pageWidth() + GAP) / (least + GAP))));
  const perRow = Math.ceil(number / rows);
  return Math.floor((pageWidth() - GAP * (perRow - 1)) / perRow);
}

/** Calls `draw` now, and whenever the width changes. */
export function onLayout(draw) {
  drawers.push(draw);
  draw();
}

function layOut(onPaper) {
  printing = onPaper;
  drawnWidth = pageWidth();
  drawers.forEach(draw => draw());
}

function followWindow() {
  if (pageWidth() !== drawnWidth) layOut(printing);
}

addEventListener('resize', () => {
  clearTimeout(waiting);
  waiting = setTimeout(followWindow, REST_MS);
});
addEventListener('beforeprint', () => layOut(true));
addEventListener('afterprint', () => layOut(false));
