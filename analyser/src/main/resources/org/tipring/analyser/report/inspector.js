// One analysed input: its warnings, its timeline, its events, and the chosen event in detail.
import { arrows, choose, empty, fill, h, sentence } from './dom.js';
import { showDetail } from './detail.js';
import { showTimeline } from './timeline.js';

export function showInspection(inspection) {
  const events = inspection.events.toSorted((one, other) => (one.start ?? -1) - (other.start ?? -1));
  const detail = h('.card.detail', { 'aria-live': 'polite' });
  const timeline = inspection.audio && showTimeline(inspection, select);
  const buttons = new Map(events.map((event) => [event, h('button', { onclick: () => select(event) },
    h('span.place', place(event)), h(`span.clip.${event.standing ?? 'found'}`, event.summary))]));
  const list = h('.card.list.events', { onkeydown: arrows, 'aria-label': 'Events' }, [...buttons.values()]);

  function select(event) {
    choose(buttons.values(), buttons.get(event));
    buttons.forEach((button, other) => { button.tabIndex = other === event ? 0 : -1; });
    list.scrollTop += overhang(buttons.get(event), list);
    timeline?.show(event);
    fill(detail, showDetail(event));
  }

  if (events.length) select(events.reduce((best, event) => (interest(event) > interest(best) ? event : best)));
  return h('section.stack',
    h('h2', inspection.name),
    inspection.warnings.map((warning) => h('p.notice', sentence(warning))),
    timeline?.element,
    events.length ? h('.split', list, detail) : h('.card', empty('Nothing was found.', 'If you know the protocol, name it and try again.')));
}

/** The first event that is shown is a failed check, or else the first picture, or else the first message. */
function interest(event) {
  if (event.standing === 'failed') return 4;
  if (event.files?.length) return 3;
  return event.standing === 'context' ? 0 : 1 + Boolean(event.hex && event.fields);
}

function overhang(item, list) {
  const [inner, outer] = [item.getBoundingClientRect(), list.getBoundingClientRect()];
  return Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
}

function place(event) {
  if (event.start != null) return `${event.start.toFixed(3)} s`;
  if (event.line != null) return `line ${event.line}`;
  return event.offset != null ? `byte ${event.offset}` : '';
}
