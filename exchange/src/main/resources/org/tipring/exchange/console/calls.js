// The call log, and who can be called.
import { get, request } from './api.js';
import { empty, h } from './dom.js';
import { badge, heading, keepFresh, linkTable, problems, table, when, whenChanged } from './parts.js';

const PAGE = 25;

export function showCalls(signal) {
  const problem = problems();
  const [log, phones, trunks] = [h('.stack'), h('div'), h('div')];
  const pages = [];

  function turn(change) {
    change();
    problem.guard(refresh);
  }

  function row(call) {
    const hangUp = () => problem.guard(() => request('DELETE', `/calls/${call.id}`).then(refresh));
    return [
      h('a', { href: `#analyse/call/${call.id}`, 'data-key': call.id }, when(call.started)),
      [call.caller.number, call.caller.name].filter(Boolean).join(' ') || (call.caller.withheld ? 'Withheld' : 'Unknown'),
      call.dialled,
      call.service,
      `${call.direction === 'in' ? 'In' : 'Out'} by ${call.bearer}`,
      call.ended
        ? `${Math.round((Date.parse(call.ended) - Date.parse(call.started)) / 1000)} s`
        : h('.row', badge('live', 'good'), h('button', { onclick: hangUp, 'data-key': `end ${call.id}` }, 'Hang up')),
      call.reason,
    ];
  }

  async function refresh() {
    const [calls, registered, links] = await Promise.all([get('/calls', { before: pages.at(-1), limit: PAGE }), get('/phones'), get('/trunks')]);
    whenChanged(log, calls, () => [
      calls.length
        ? table(['Started', 'From', 'To', 'Service?', 'Way?', 'Length', 'End?'], calls.map(row))
        : empty('No calls yet.', h('a', { href: '#terminal' }, 'Dial 3615'), ', or point a VoIP adapter at this exchange.'),
      (pages.length > 0 || calls.length === PAGE) && h('.row',
        h('button', { disabled: !pages.length, 'data-key': 'newer', onclick: () => turn(() => pages.pop()) }, 'Newer'),
        h('button', { disabled: calls.length < PAGE, 'data-key': 'older', onclick: () => turn(() => pages.push(calls.at(-1).id)) }, 'Older')),
    ]);
    whenChanged(phones, registered, () => (registered.length
      ? table(['Number', 'Device', 'Until?'], registered.map((phone) => [phone.number, phone.agent || phone.contact, when(phone.expires)]))
      : empty('None has registered.', 'Add ', h('code', '[phones.201]'), ' with a password to the configuration, and give an adapter the same.')));
    whenChanged(trunks, links, () => (links.length
      ? linkTable(links)
      : empty('There are none.', 'Add ', h('code', '[trunks.NAME]'), ' to the configuration to take calls from a provider or a PBX.')));
  }

  keepFresh(signal, problem, refresh);
  return [
    heading('Calls', 'Live and past. Open one to see what was said.'),
    problem,
    h('.card.log', log),
    h('.pair', h('.card', h('h2', 'Telephones'), phones), h('.card', h('h2', 'Trunks'), trunks)),
  ];
}
