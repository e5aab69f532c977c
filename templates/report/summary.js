// The figures under a page's title.

/** Entries are a name and a value. Those without a value are left out. */
export function summarise(entries) {
  const boxes = d3.select('#summary').selectAll('div').data(entries.filter(entry => entry[1])).join('div');
  boxes.append('dt').text(entry => entry[0]);
  boxes.append('dd').text(entry => entry[1]);
}

/** A further line under the title. */
export function state(fact) {
  d3.select('header').insert('p', '#summary').text(fact);
}
