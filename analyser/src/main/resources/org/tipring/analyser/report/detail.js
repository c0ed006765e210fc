// One event: its fields beside its bytes, each lighting up the other.
import { h } from './dom.js';
import { showFiles } from './files.js';

const MOST_BYTES = 4096;
const MOST_FIELDS = 2000;
const SHOWN_ELSEWHERE = new Set(['type', 'file', 'hex', 'fields', 'files', 'summary', 'standing', 'line', 'offset']);

export function showDetail(event) {
  const octets = (event.hex ?? '').match(/../g) ?? [];
  const cells = octets.slice(0, MOST_BYTES).map((octet, at) => h('span', { onpointerenter: () => light(fieldAt(at)) }, octet));
  const rows = new Map();

  function fieldAt(at) {
    return [...rows.keys()].findLast((field) => at >= field.offset && at < field.offset + field.length);
  }

  function light(chosen) {
    rows.forEach((row, field) => row.classList.toggle('lit', field === chosen));
    cells.forEach((cell, at) => cell.classList.toggle('lit', at >= chosen?.offset && at < chosen.offset + chosen.length));
  }

  function list(fields) {
    return fields.slice(0, MOST_FIELDS).map((field) => {
      const onlight = () => light(field);
      const row = h(field.name.startsWith('BREACH') ? '.field.breach' : '.field',
        { tabindex: field.length ? 0 : null, onpointerenter: onlight, onfocus: onlight },
        h('span', field.name), h('span', field.value));
      rows.set(field, row);
      return [row, field.parts && h('.parts', list(field.parts))];
    });
  }

  const fields = event.fields ?? plainValues(event);
  const detail = h('.stack',
    h('h2', event.summary),
    showFiles(event.files),
    h('.anatomy', h('.fields', list(fields)), cells.length > 0 && h('.bytes', { 'aria-label': 'Bytes' }, cells)),
    (octets.length > MOST_BYTES || fields.length > MOST_FIELDS) && h('p.quiet', 'Only the start is shown. tipring decode prints it all.'));
  light([...rows.keys()].find((field) => field.length));
  return detail;
}

function plainValues(event) {
  return Object.entries(event)
    .filter(([key, value]) => !SHOWN_ELSEWHERE.has(key) && typeof value !== 'object')
    .map(([key, value]) => ({ name: key.replaceAll('_', ' '), value: String(value) }));
}
