// Writes a message, with a count of its parts that the exchange keeps true.
import { post } from './api.js';
import { fill, h } from './dom.js';
import { field, form, problems } from './parts.js';

export function showCompose(sent) {
  const problem = problems();
  const to = h('input', { name: 'to', inputmode: 'tel', required: true, placeholder: '202', size: 10 });
  const from = h('input', { name: 'from', placeholder: 'A number or a name', size: 10 });
  const count = h('span.quiet.grow.count', { role: 'status' });
  const text = h('textarea', {
    name: 'text',
    rows: 2,
    required: true,
    oninput: () => problem.guard(measure),
    onkeydown: (event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && element.requestSubmit(),
  });

  async function measure() {
    const measured = text.value;
    const size = measured && await post('/messages/parts', { text: measured });
    if (measured === text.value) {
      fill(count, size && `${size.parts} ${size.parts === 1 ? 'part' : 'parts'} in ${size.alphabet}, ${size.left} left`);
    }
  }

  async function send(draft) {
    sent(await post('/messages', draft));
    text.value = '';
    fill(count);
  }

  const element = form('.card.stack.compose', problem, send,
    h('.row', field('To', to, '.grow'), field('From', from, '.grow')),
    field('Text', text),
    problem,
    h('.row', count, h('button.primary', 'Send')));
  element.address = (recipient, sender) => {
    to.value = recipient;
    from.value = sender;
  };
  return element;
}
