// The chosen event, under the map: what it shows, how it is brought into view, and where the keyboard goes.

import {drawArrivals, listArrivals, outliersOf} from './arrivals.js';
import {button, controlRow, enable} from './controls.js';
import {detailsOf} from './data.js';
import {factsOf} from './facts.js';
import {onLayout, pageWidth} from './layout.js';
import {showRuns} from './runs.js';
import {choose, chosen, onChoice} from './selection.js';

const NOTHING_YET = {arrivals: [], runs: []};
/** Above the event's ring, and below the buttons of the detail. */
const MARGIN = 24;

export class Detail {
  /** `tables` are those from which an event can be chosen, by name. */
  constructor(section, map, tables) {
    Object.assign(this, {section, map, tables, source: 'map'});
    this.heading = section.append('h2').attr('tabindex', -1);
    this.controls = controlRow(section);
    this.steps = [-1, 1].map(way => button(this.controls, way < 0 ? 'Previous event' : 'Next event', () => choose(this.beside(way), 'detail')));
    button(this.controls, 'Close', () => choose(null, 'detail')).attr('title', 'Clears the selection, as Escape does');
    this.facts = section.append('dl').attr('class', 'facts');
    this.parts = section.append('div').attr('class', 'figures');
    // In a search field Escape has a job of its own.
    d3.select(document).on('keydown', ({key, target}) => key === 'Escape' && this.event && !(target.type === 'search' && target.value) && choose(null, 'detail'));
    onChoice((event, source) => event ? this.open(event, source) : this.close());
    if (chosen()) this.load(chosen());
    onLayout(() => this.event && this.draw());
  }

  beside(way) {
    return this.tables.events.beside(this.event, way);
  }

  open(event, source) {
    if (source !== 'detail') this.source = source;
    this.load(event);
    if (source !== 'map' && !this.map.shows(event)) this.map.centreOn(event);
    if (source !== 'map' && source !== 'detail') this.heading.node().focus({preventScroll: true});
    this.reveal(source === 'map');
  }

  /** The page scrolls until the start of the detail and the event's ring are both in the window. If need be, the map moves too. */
  reveal(keepsMap) {
    const {event, map} = this;
    const bottom = node => node.getBoundingClientRect().bottom + MARGIN - innerHeight;
    const [least, wanted] = [bottom(this.controls.node()), bottom(this.facts.node())];
    if (!keepsMap && map.heightOf(event) - MARGIN < least && event.pixel[1] < map.scene.side / 2) map.centreOn(event);
    const most = map.heightOf(event) - MARGIN;
    if (keepsMap) scrollBy(0, Math.max(0, Math.min(most, least)));
    else scrollBy(0, Math.max(bottom(this.controls.node()), Math.min(most - 4 * MARGIN, wanted)));
  }

  /** The keyboard returns to where the event was chosen, if it was in the detail. */
  close() {
    const {event} = this;
    const hadFocus = this.section.node().contains(document.activeElement);
    this.event = null;
    this.section.attr('hidden', '');
    const table = this.tables[this.source];
    if (hadFocus && !table?.focus(table.rowOf(event))) this.map.focus();
  }

  async load(event) {
    Object.assign(this, {event, details: NOTHING_YET});
    this.section.attr('hidden', null).attr('aria-busy', true);
    this.heading.text(event.ID || event.TIME);
    this.steps.forEach((step, i) => enable(step, this.beside(2 * i - 1) !== undefined));
    this.listFacts();
    const details = await detailsOf(event);
    if (this.event !== event) return;
    this.details = details;
    this.draw();
    this.section.attr('aria-busy', false);
  }

  listFacts() {
    const rows = this.facts.selectAll('div').data(factsOf(this.event, outliersOf(this.details.arrivals))).join('div').attr('class', fact => fact[2] ? 'doubted' : null);
    rows.selectChildren().remove();
    rows.append('dt').text(fact => fact[0]);
    rows.append('dd').text(fact => fact[1]);
  }

  draw() {
    const {arrivals, runs} = this.details;
    const width = Math.min(420, pageWidth());
    this.listFacts();
    this.parts.selectChildren().remove();
    const [first, second] = ['search', 'arrivals'].map(id => this.parts.append('div').attr('id', id));
    if (runs.length) showRuns(first.style('width', `${width}px`), runs, width);
    drawArrivals(first, arrivals, width);
    if (arrivals.length) listArrivals(second, arrivals);
  }
}
