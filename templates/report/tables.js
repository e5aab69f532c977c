// Sortable tables, and the details of one event. Text from the input only ever becomes a text node.

const ROWS_PER_PAGE = 20;
const collator = new Intl.Collator('en', {numeric: true});

/** Only a page of a long table is in the document. A column has a key, a title and, for numbers, decimals. */
class Table {
  constructor(parent, columns, rows, {onChoice, pageSize = ROWS_PER_PAGE} = {}) {
    Object.assign(this, {rows: [...rows], onChoice, pageSize, first: 0, wanted: ''});
    this.columns = columns.filter(({key}) => rows.some(row => row[key] !== null))
      .map(column => ({...column, isText: rows.some(row => typeof row[column.key] === 'string')}));
    if (rows.length > pageSize) this.addControls(parent.append('div').attr('class', 'controls'));
    const table = parent.append('div').attr('class', 'scroll').append('table');
    this.heads = table.append('thead').append('tr').selectAll('th').data(this.columns).join('th').classed('text', column => column.isText)
      .on('click', (event, column) => this.sort(column));
    this.heads.append('button').text(column => column.title);
    this.body = table.append('tbody');
    this.show();
  }

  addControls(controls) {
    controls.append('input').attr('type', 'search').attr('placeholder', 'Find an ID, a date or a word').attr('aria-label', 'Find').attr('size', 28)
      .on('input', ({target}) => this.show(0, target.value.trim().toLowerCase()));
    this.back = controls.append('button').text('Previous').on('click', () => this.show(this.first - this.pageSize));
    this.on = controls.append('button').text('Next').on('click', () => this.show(this.first + this.pageSize));
    this.place = controls.append('span');
  }

  /** Empty cells come last either way. */
  sort(column) {
    this.sign = this.sorted === column ? -this.sign : 1;
    this.sorted = column;
    const {key, isText} = column;
    this.rows.sort(({[key]: a}, {[key]: b}) => (a === null) - (b === null) || (a === null ? 0 : this.sign * (isText ? collator.compare(a, b) : a - b)));
    this.heads.attr('aria-sort', other => other !== column ? null : this.sign > 0 ? 'ascending' : 'descending');
    this.show(0);
  }

  choose(row) {
    this.chosen = row;
    this.body.selectAll('tr').classed('chosen', other => other === row);
  }

  show(first = this.first, wanted = this.wanted) {
    Object.assign(this, {first, wanted});
    const texts = this.columns.filter(column => column.isText);
    const found = wanted ? this.rows.filter(row => texts.some(({key}) => row[key]?.toLowerCase().includes(wanted))) : this.rows;
    const page = found.slice(first, first + this.pageSize);
    const lines = this.body.selectAll('tr').data(page).join('tr');
    lines.selectAll('td').data(row => this.columns.map(column => [column, row[column.key]])).join('td').classed('text', ([column]) => column.isText)
      .text(([column, value]) => value === null ? '' : SHORT[column.key] ? SHORT[column.key](value) : column.isText ? value : value.toFixed(column.decimals))
      .attr('title', ([column, value]) => SHORT[column.key] ? value : null);
    if (this.onChoice) {
      lines.attr('tabindex', 0).on('click keydown', (event, row) => (event.type === 'click' || event.key === 'Enter') && this.onChoice(row));
      this.choose(this.chosen);
    }
    this.back?.property('disabled', first === 0);
    this.on?.property('disabled', first + this.pageSize >= found.length);
    this.place?.text(found.length ? `${count(first + 1)} to ${count(first + page.length)} of ${count(found.length)}` : 'None');
  }
}

/** Long IDs differ at their ends. */
const shortened = id => id.length > 22 ? `…${id.slice(-21)}` : id;

/** How a column is shortened in a table. The whole text is the cell's tooltip; of doubts only the kinds are shown. */
const SHORT = {ID: shortened, DOUBTS: doubts => doubts.replace(/:[^;]*/g, '')};
const columnsOf = rows => rows.map(([key, title, decimals]) => ({key, title, decimals}));
const ARRIVAL_COLUMNS = columnsOf([['station', 'Station'], ['phase', 'Phase'], ['km', 'Distance, km', 2], ['azimuth', 'Azimuth, °', 0],
  ['travel', 'Travel time, s', 3], ['residual', 'Residual, s', 3], ['weight', 'Weight', 2], ['reason', 'Not used, because']]);
const TRIAL_COLUMNS = columnsOf([['start', 'Start, km', 1], ['depth', 'End, km', 2], ['rms', 'RMS, s', 2], ['erh', 'ERH, km', 1], ['erz', 'ERZ, km', 1], ['outcome', 'Outcome']]);
const FAILURE_COLUMNS = columnsOf([['id', 'Event'], ['time', 'Time, UTC'], ['reason', 'Reason']]);
const MARKS = {
  stuck: 'the winning trial never left its starting depth',
  ceiling: 'the source is pressed against the shallowest depth allowed',
  rival: 'another trial fits about as well at another depth',
  wide: 'its error reaches the surface or spans the crust',
};

function named(columns, rows) {
  return rows.map(cells => {
    const row = {};
    columns.forEach(({key}, i) => row[key] = cells[i]);
    return row;
  });
}

async function unpack(parcel) {
  const bytes = Uint8Array.from(atob(document.querySelectorAll('.parcel')[parcel].textContent), letter => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

function showDetail(section, event, [arrivalRows, trialRows]) {
  section.attr('hidden', null).selectChildren().remove();
  section.append('h2').text(event.ID || event.TIME);
  section.append('p').text([
    `${event.TIME} UTC at ${degrees(event.LATITUDE, 1e-4, 'NS')} ${degrees(event.LONGITUDE, 1e-4, 'EW')}${event.DEPTH === null ? '' : `, ${event.DEPTH.toFixed(2)} km deep`}.`,
    event.UNWEIGHTED_RMS === null ? '' : `The unweighted RMS is ${event.UNWEIGHTED_RMS.toFixed(3)} s.`,
    event.DEPTH_MARKS ? `The depth is unresolved: ${event.DEPTH_MARKS.split(' ').map(mark => MARKS[mark] ?? mark).join('; ')}.` : ''].join(' '));
  if (event.DOUBTS) section.append('p').attr('id', 'doubts').append('strong').text(`Doubts: ${event.DOUBTS}.`);
  const parts = section.append('div').attr('class', 'figures');
  if (arrivalRows.length) {
    const part = parts.append('div').attr('id', 'arrivals');
    part.append('h3').text('Arrivals');
    new Table(part, ARRIVAL_COLUMNS, d3.sort(named(ARRIVAL_COLUMNS, arrivalRows), arrival => arrival.km ?? Infinity), {pageSize: 200});
  }
  if (trialRows.length) {
    const part = parts.append('div').attr('id', 'trial-depths');
    const trials = named(TRIAL_COLUMNS, trialRows);
    const ended = trials.filter(trial => trial.rms !== null);
    part.append('h3').text('Trial depths');
    new Table(part, TRIAL_COLUMNS, trials, {pageSize: 200});
    if (ended.length) drawTrials(part, ended);
  }
  section.node().scrollIntoView({block: 'nearest'});
}
