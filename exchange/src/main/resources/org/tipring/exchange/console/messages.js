// Conversations, and the state of the ways out.
import { get } from './api.js';
import { arrows, empty, h } from './dom.js';
import { showCompose } from './compose.js';
import { heading, keepFresh, linkTable, problems, table, when, whenChanged } from './parts.js';
import { Thread } from './thread.js';

/** Conversations are made from this many of the latest messages, so the size of the store does not matter. */
const PAGE = 200;

export function showMessages(signal) {
  const problem = problems();
  const list = h('.card.list.conversations', { onkeydown: arrows, 'aria-label': 'Conversations' });
  const [links, queue] = [h('div'), h('div')];
  const thread = new Thread(problem);
  const pages = [];
  const search = h('input.grow', { type: 'search', placeholder: 'Search texts', 'aria-label': 'Search texts', oninput: () => turn(() => pages.splice(0)) });
  const compose = showCompose((message) => {
    thread.open(message.to, message.from);
    turn(() => pages.splice(0));
  });
  let asked = 0;

  function turn(change) {
    change();
    problem.guard(refreshList);
  }

  function item([key, message]) {
    const open = () => turn(() => {
      thread.open(message.to, message.from);
      compose.address(message.to, message.from);
    });
    return h('button', { onclick: open, 'data-key': key, 'aria-current': String(key === thread.key) },
      h('.row', h('strong.clip.grow', `${message.from || 'Unknown'} → ${message.to}`), h('span.quiet', when(message.submitted))),
      h('span.clip.quiet', message.text || 'Data'));
  }

  async function refreshList() {
    const ticket = ++asked;
    const messages = await get('/messages', { before: pages.at(-1), limit: PAGE, search: search.value });
    if (ticket !== asked) return;
    if (!thread.key && messages.length) thread.open(messages[0].to, messages[0].from);
    const latest = new Map();
    for (const message of messages) {
      const key = Thread.keyOf(message.to, message.from);
      if (!latest.has(key)) latest.set(key, message);
    }
    whenChanged(list, [[...latest], thread.key, search.value], () => [
      pages.length > 0 && h('button.quiet', { onclick: () => turn(() => pages.pop()) }, 'Newer…'),
      [...latest].map(item),
      messages.length === PAGE && h('button.quiet', { onclick: () => turn(() => pages.push(messages.at(-1).id)) }, 'Older…'),
      !messages.length && (search.value
        ? empty('Nothing matches.', 'Try other words.')
        : empty('No messages yet.', 'Write one here. With no route for its number, it is kept in the inbox.')),
    ]);
  }

  keepFresh(signal, problem, async () => {
    const [states, depths] = await Promise.all([get('/links'), get('/queue'), !search.value && refreshList(), thread.refresh()]);
    whenChanged(links, states, () => (states.length
      ? linkTable(states)
      : empty('There are none.', 'Add ', h('code', '[providers.NAME]'), ' to the configuration to reach mobiles by SMPP, SMGP or SGIP.')));
    whenChanged(queue, depths, () => (depths.length
      ? table(['Route', 'Waiting'], depths.map((depth) => [depth.route, depth.queued.toLocaleString()]))
      : empty('Nothing is waiting.', 'Messages that cannot be delivered yet are counted here.')));
  });

  return [
    heading('Messages', 'Every text that has passed through this exchange, and what became of it.'),
    problem,
    h('.split',
      h('.stack', h('.row', search, h('a.button', { href: '/api/messages.csv', download: true }, 'Export')), list),
      h('.stack', thread.element, compose)),
    h('.pair', h('.card.links', h('h2', 'Gateway links'), links), h('.card.queue', h('h2', 'Queue'), queue)),
  ];
}
