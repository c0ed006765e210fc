// The small things that several views are made of.
import { fill, h, sentence } from './dom.js';

export function heading(title, purpose) {
  return h('header', h('h1', title), h('p.quiet', purpose));
}

export function field(label, control, classes = '') {
  return h(`label${classes}`, label, control);
}

/** Takes pairs of a value and its words. */
export function select(name, options, attributes = {}) {
  return h('select', { name, ...attributes }, options.map(([value, words]) => h('option', { value }, words)));
}

/** Returns a place for errors, whose `guard` runs some work and shows how it failed. */
export function problems() {
  const element = h('p.notice.bad', { role: 'alert' });
  element.say = (words) => fill(element, words && sentence(words));
  element.guard = async (work) => {
    try {
      await work();
      element.say('');
    } catch (failure) {
      element.say(failure.message);
    }
  };
  return element;
}

/** Returns a form that gives its values to `submit`, and cannot be sent twice meanwhile. */
export function form(classes, problem, submit, ...children) {
  let busy = false;
  const element = h(`form${classes}`, {
    onsubmit: async (event) => {
      event.preventDefault();
      if (busy) return;
      busy = true;
      await problem.guard(() => submit(Object.fromEntries(new FormData(element))));
      busy = false;
    },
  }, children);
  return element;
}

/** A heading that ends in ? is of a column that a narrow window does without. */
export function table(headings, rows) {
  const narrow = (column) => (headings[column].endsWith('?') ? '.wide-only' : '');
  return h('table',
    h('thead', h('tr', headings.map((words, column) => h(`th${narrow(column)}`, words.replace('?', ''))))),
    h('tbody', rows.map((cells) => h('tr', cells.map((cell, column) => h(`td${narrow(column)}`, [cell]))))));
}

export function badge(words, mood = '') {
  return h(`span.badge.${mood}`, words);
}

/** Returns a table of trunks or gateway links. */
export function linkTable(links) {
  return table(['Name', 'State'], links.map((link) => [link.name, [badge(link.usable ? 'up' : 'down', link.usable ? 'good' : 'bad'), ' ', link.detail]]));
}

export function when(iso) {
  const time = new Date(iso);
  const today = time.toDateString() === new Date().toDateString();
  return h('time', { datetime: iso, title: time.toLocaleString() },
    time.toLocaleString([], today ? { timeStyle: 'medium' } : { dateStyle: 'medium', timeStyle: 'short' }));
}

/** Fills an element only when its data has changed, so that a refresh takes away neither focus nor a selection. */
export function whenChanged(element, data, draw) {
  const latest = JSON.stringify(data);
  if (element.drawn !== latest) {
    const focused = element.contains(document.activeElement) && document.activeElement.dataset.key;
    element.drawn = latest;
    fill(element, draw());
    [...element.querySelectorAll('[data-key]')].find((other) => other.dataset.key === focused)?.focus();
  }
  return element;
}

/** Runs some work now, and again every few seconds until the view is left. */
export function keepFresh(signal, problem, work) {
  const again = async () => {
    if (signal.aborted) return;
    if (!document.hidden) await problem.guard(work);
    setTimeout(again, 2000);
  };
  problem.guard(work).then(() => setTimeout(again, 2000));
}

export function save(name, url) {
  h('a', { href: url, download: name }).click();
}
