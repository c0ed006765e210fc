// The messages between two parties, each with its pictures and its history.
import { get } from './api.js';
import { fill, h, sentence } from './dom.js';
import { showFiles } from './files.js';
import { badge, when, whenChanged } from './parts.js';

const PAGE = 50;
const MOST = 1000;
const MOODS = { delivered: 'good', sent: 'good', queued: 'warn', forwarded: 'warn', assembling: 'warn', failed: 'bad', expired: 'bad' };

export class Thread {
  #title = h('h2');
  #bubbles = h('.thread');
  #unfolded = new Set();
  #parties = null;
  #limit = PAGE;
  #problem;

  element = h('.card.stack', { hidden: true }, this.#title, this.#bubbles);
  key = '';

  constructor(problem) {
    this.#problem = problem;
  }

  static keyOf(...parties) {
    return JSON.stringify(parties.toSorted());
  }

  /** The second party's messages go on the right. */
  open(theirs, ours) {
    this.key = Thread.keyOf(theirs, ours);
    this.#parties = { number: theirs, with: ours || '-' };
    this.#limit = PAGE;
    fill(this.#title, ours ? `${theirs} and ${ours}` : theirs);
    this.#problem.guard(() => this.refresh());
  }

  async refresh() {
    const parties = this.#parties;
    const messages = parties && await get('/messages', { ...parties, limit: this.#limit });
    if (!messages || parties !== this.#parties) return;
    const earlier = () => {
      this.#limit = Math.min(MOST, this.#limit * 4);
      this.#problem.guard(() => this.refresh());
    };
    this.element.hidden = false;
    whenChanged(this.#bubbles, messages, () => [
      messages.map((message) => this.#bubble(message, message.to === parties.number)),
      messages.length === this.#limit && this.#limit < MOST && h('button', { onclick: earlier }, 'Earlier messages'),
    ]);
  }

  #bubble(message, ours) {
    const files = h('div');
    if (message.files) this.#problem.guard(async () => fill(files, showFiles(await get(`/messages/${message.id}/files`))));
    const ontoggle = ({ target }) => (target.open ? this.#unfolded.add(message.id) : this.#unfolded.delete(message.id));
    return h(ours ? '.bubble.ours' : '.bubble', files, h('p.words', message.text),
      h('details.quiet', { open: this.#unfolded.has(message.id), ontoggle },
        h('summary', { 'data-key': message.id }, when(message.submitted), ' ', badge(message.state, MOODS[message.state])),
        h('p', `Message ${message.id}, from ${message.origin} to ${message.route}.`),
        h('ol', message.history.map((entry) => h('li', when(entry.time), ' ', entry.event))),
        message.losses.map((loss) => h('p', sentence(`it lost ${loss}`)))));
  }
}
