// A table to sort, search and turn the pages of. Text from the input only ever becomes a text node.

import {controlRow, pager, remembered} from './controls.js';
import {isPrinting} from './layout.js';
import {recalled, remember} from './state.js';
import {collator, count, fixed} from './text.js';

const MOST_PRINTED_ROWS = 1000;
/** A wider table is printed in parts, each of which starts with the first column. */
const MOST_PRINTED_COLUMNS = 11;

export function columnsOf(rows) {
  return rows.map(([key, title, decimals]) => ({key, title, decimals}));
}

function cellText({key, decimals, text}, row) {
  const value = row[key];
  return value === null ? '' : text ? text(row) : typeof value === 'string' ? value : fixed(value, decimals);
}

/**
 * Only a page of a long table is in the document. A column has a key, a title and, for numbers, decimals. It may have `text(row)`
 * for its cells, and `short(text)` for the screen. Columns without any value are left out.
 *
 * Options: the `name` under which its state is kept; `wordsOf(row)`, which makes it searchable; `classOf(row)`; and `onChoice(row)`.
 */
export class Table {
  constructor(parent, columns, rows, {pageSize = 20, ...options} = {}) {
    Object.assign(this, options, {rows, pageSize});
    this.columns = columns.filter(({key}) => rows.some(row => row[key] !== null))
      .map(column => ({...column, isText: rows.some(row => typeof row[column.key] === 'string')}));
    this.state = {first: 0, key: null, sign: 1, ...(this.name && recalled(this.name))};
    if (this.wordsOf || rows.length > pageSize) this.addControls(controlRow(parent));
    const table = parent.append('div').attr('class', 'scroll on-screen').append('table');
    this.heads = this.addHead(table, this.columns).on('click', (click, {key}) => this.sortBy(key));
    this.heads.append('button').attr('type', 'button').text(column => column.title);
    this.body = table.append('tbody');
    this.paper = parent.append('div').attr('class', 'on-paper');
    this.sort();
    this.find();
  }

  addHead(table, columns) {
    return table.append('thead').append('tr').selectAll('th').data(columns).join('th').attr('scope', 'col').classed('text', column => column.isText);
  }

  addControls(controls) {
    if (this.wordsOf) {
      const field = controls.append('input').attr('type', 'search').attr('placeholder', 'Find an ID, a date or a word').attr('aria-label', 'Find');
      this.search = remembered(field, `${this.name}-search`, 'value', '', () => this.find(0), 'input');
    }
    this.showPlace = pager(controls, way => this.show(this.state.first + way * this.pageSize));
  }

  sortBy(key) {
    Object.assign(this.state, {key, sign: this.state.key === key ? -this.state.sign : 1});
    this.sort();
    this.find(0);
  }

  /** Empty cells come last either way. */
  sort() {
    const {key, sign} = this.state;
    const compare = this.columns.find(column => column.key === key)?.isText ? collator.compare : (a, b) => a - b;
    this.sorted = key === null ? this.rows : [...this.rows].sort(({[key]: a}, {[key]: b}) => (a === null) - (b === null) || (a === null ? 0 : sign * compare(a, b)));
    this.heads.attr('aria-sort', column => column.key !== key ? null : sign > 0 ? 'ascending' : 'descending');
  }

  /** A row must have all the words. */
  find(first) {
    const words = this.search?.property('value').toLowerCase().match(/\S+/g);
    this.found = !words ? this.sorted : this.sorted.filter(row => {
      const text = this.wordsOf(row).toLowerCase();
      return words.every(word => text.includes(word));
    });
    this.show(first);
  }

  show(first = this.state.first) {
    this.state.first = first;
    if (this.name) remember(this.name, this.state);
    const page = this.found.slice(first, first + this.pageSize);
    const lines = this.fill(this.body, this.columns, page, true);
    if (this.onChoice) lines.attr('tabindex', 0).on('click', (click, row) => this.onChoice(row)).on('keydown', (press, row) => this.press(press, row));
    this.mark(this.marked);
    this.showPlace?.(first, page.length, this.found.length);
    this.paper.selectChildren().remove();
    if (isPrinting()) this.print();
  }

  fill(body, columns, rows, isShort) {
    const lines = body.selectAll('tr').data(rows).join('tr').attr('class', row => this.classOf?.(row) || null);
    const cellsOf = row => columns.map(column => {
      const text = cellText(column, row);
      return {column, text, shown: isShort && column.short ? column.short(text) : text};
    });
    lines.selectAll('td').data(cellsOf).join('td').attr('class', ({column}) => column.isText ? `text ${column.key.toLowerCase()}` : null)
      .text(cell => cell.shown).attr('title', ({text, shown}) => text === shown ? null : text);
    return lines;
  }

  press(event, row) {
    const way = {ArrowUp: -1, ArrowDown: 1}[event.key];
    if (event.key === 'Enter' || event.key === ' ') this.onChoice(row);
    else if (way) this.focus(this.beside(row, way) ?? row);
    else return;
    event.preventDefault();
  }

  /** The row before or after another, as the table is sorted and searched now. */
  beside(row, way) {
    const at = this.found.indexOf(row);
    return at < 0 ? undefined : this.found[at + way];
  }

  mark(row) {
    this.marked = row;
    this.body.selectAll('tr').attr('aria-current', other => other === row || null);
  }

  /** Shows the page that has the row. False if the search excludes it. */
  turnTo(row) {
    const at = this.found.indexOf(row);
    if (at >= 0) this.show(at - at % this.pageSize);
    return at >= 0;
  }

  focus(row) {
    const isThere = this.turnTo(row);
    this.body.selectAll('tr').filter(other => other === row).node()?.focus();
    return isThere;
  }

  print() {
    const rows = this.found.slice(0, MOST_PRINTED_ROWS);
    const wanted = this.search?.property('value').trim();
    if (wanted) this.paper.append('p').text(`The search for “${wanted}” finds ${count(this.found.length)} of ${count(this.rows.length)}.`);
    if (rows.length < this.found.length) {
      this.paper.append('p').text(`Only the first ${count(rows.length)} of ${count(this.found.length)} rows are printed. Sort or search to print others.`);
    }
    const [first, ...others] = this.columns;
    const perPart = Math.ceil(others.length / Math.ceil(others.length / (MOST_PRINTED_COLUMNS - 1)));
    for (const start of d3.range(0, others.length, perPart)) {
      const columns = [first, ...others.slice(start, start + perPart)];
      const table = this.paper.append('table');
      this.addHead(table, columns).text(column => column.title);
      this.fill(table.append('tbody'), columns, rows, false);
    }
  }
}
