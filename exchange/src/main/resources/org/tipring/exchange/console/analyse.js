// Takes a file, pasted hex or a call, and shows what the analyser finds in it.
import { get, post, query } from './api.js';
import { empty, fill, h } from './dom.js';
import { showInspection } from './inspector.js';
import { field, form, heading, problems, select } from './parts.js';

const MOST_MEGABYTES = 32;

export function showAnalyse(signal, [kind, id]) {
  const problem = problems();
  const nothing = h('.card', empty('Nothing has been analysed yet.',
    'Drop a file or paste hex above. With none at hand, ', h('a', { href: '#generate' }, 'generate a caller ID'), '.'));
  const result = h('.stack', nothing);
  const as = select('as', [['', 'Find out']], { onchange: () => again() });
  const check = select('check', [['', 'No check']], { onchange: () => again() });
  const options = () => ({ as: as.value, check: check.value });
  let latest = null;

  /** Remembers the source, so that a change of options can analyse it again. */
  async function analyse(source) {
    latest = source;
    fill(result, h('.card', empty('Analysing…')));
    try {
      const inspection = await source();
      if (latest === source) fill(result, showInspection(inspection));
    } catch (failure) {
      fill(result, nothing);
      throw failure;
    }
  }

  function again() {
    if (latest) problem.guard(() => analyse(latest));
  }

  function open(file) {
    if (!file) return;
    problem.guard(() => {
      if (file.size > MOST_MEGABYTES * 2 ** 20) throw new Error(`That file is over ${MOST_MEGABYTES} MB. Use tipring decode --report, which has no limit.`);
      return analyse(() => post(`/analyses${query({ name: file.name, ...options() })}`, file));
    });
  }

  const chooser = h('input.unseen', { type: 'file', id: 'file', onchange: () => open(chooser.files[0]) });
  const drop = h('.drop.grow', h('p', 'Drop a recording, a capture or a page'), chooser,
    h('button', { tabindex: -1, onclick: () => chooser.click() }, 'Choose a file'));
  const drag = (over) => (event) => {
    event.preventDefault();
    drop.classList.toggle('over', over);
    if (event.type === 'drop') open(event.dataTransfer.files[0]);
  };
  window.addEventListener('dragover', drag(true), { signal });
  window.addEventListener('dragleave', drag(false), { signal });
  window.addEventListener('drop', drag(false), { signal });

  problem.guard(async () => {
    const choices = await get('/analyses/choices');
    as.append(...choices.kinds.map((name) => h('option', name)));
    check.append(...choices.profiles.map((name) => h('option', name)));
    if (kind === 'call') await analyse(() => get(`/calls/${encodeURIComponent(id)}/analysis`, options()));
  });

  return [
    heading('Analyse', 'See what went over a line, field by field.'),
    h('.pair', drop, h('.stack',
      form('.row', problem, ({ hex }) => analyse(() => post(`/analyses${query(options())}`, hex)),
        field('Or paste hex', h('textarea.hex', { name: 'hex', rows: 1, required: true, spellcheck: 'false', placeholder: '82 03 0B 01 FF 70' }), '.grow'),
        h('button', 'Decode')),
      h('.row', field('Protocol', as), field('Check caller ID against', check)))),
    problem,
    result,
  ];
}
