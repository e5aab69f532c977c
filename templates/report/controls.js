// Buttons and fields. A field is read when the page draws, and only state.js restores it, so the two cannot disagree.

import {recalled, remember} from './state.js';
import {count} from './text.js';

export function controlRow(parent) {
  return parent.append('div').attr('class', 'controls');
}

/** One that `enable` has switched off keeps the keyboard's focus, which a disabled one would lose. */
export function button(parent, text, onPress) {
  return parent.append('button').attr('type', 'button').text(text)
    .on('click', ({currentTarget}) => currentTarget.getAttribute('aria-disabled') !== 'true' && onPress());
}

export function enable(control, isEnabled) {
  control.attr('aria-disabled', !isEnabled);
}

/** Makes a field keep its `property` under `name`. */
export function remembered(field, name, property, usual, onChange, eventType = 'change') {
  return field.attr('name', name).attr('autocomplete', 'off').property(property, recalled(name, usual)).on(eventType, () => {
    remember(name, field.property(property));
    onChange();
  });
}

/** Like the fields below, it returns a function that reads it. */
export function checkbox(parent, name, text, usual, onChange) {
  const box = parent.append('label');
  const field = remembered(box.append('input').attr('type', 'checkbox'), name, 'checked', usual, onChange);
  box.append('span').text(text);
  return () => field.property('checked');
}

/** An empty field means `placeholder`, and reads as null. What is no number in the range is put right in the field itself. */
export function numberField(parent, name, text, {least, most, usual = '', placeholder = null}, onChange) {
  const box = parent.append('label');
  box.append('span').text(text);
  const field = box.append('input').attr('type', 'number').attr('step', 'any').attr('placeholder', placeholder);
  field.on('change.range', () => {
    const typed = field.property('valueAsNumber');
    field.property('value', Number.isFinite(typed) ? Math.max(least, Math.min(most, typed)) : usual);
  });
  remembered(field, name, 'value', usual, onChange);
  return () => field.property('value') === '' ? null : +field.property('value');
}

export function menu(parent, name, text, options, onChange) {
  const box = parent.append('label');
  box.append('span').text(text);
  const field = box.append('select');
  field.selectAll('option').data(options).join('option').text(option => option);
  remembered(field, name, 'value', options[0], onChange);
  return () => field.property('value');
}

/** Turns the pages of a long list: `onTurn` gets -1 or 1. It returns a function that shows where the list stands. */
export function pager(parent, onTurn) {
  const group = parent.append('span').attr('class', 'pager');
  const back = button(group, 'Previous', () => onTurn(-1));
  const on = button(group, 'Next', () => onTurn(1));
  const place = group.append('span').attr('role', 'status');
  return (first, shown, all) => {
    enable(back, first > 0);
    enable(on, first + shown < all);
    place.text(all ? `${count(first + 1)} to ${count(first + shown)} of ${count(all)}` : 'None found');
  };
}
