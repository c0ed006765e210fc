// Makes a caller ID or an SMS call, to hear and to keep.
import { post, query, request } from './api.js';
import { empty, fill, h } from './dom.js';
import { showInspection } from './inspector.js';
import { field, form, heading, problems, select } from './parts.js';

const NETWORKS = [['etsi', 'ETSI'], ['bt', 'BT'], ['france', 'France Télécom'], ['telenet', 'Telenet'], ['bellcore', 'Bellcore']];

export function showGenerate(signal) {
  const problem = problems();
  const result = h('.stack', h('.card', empty('Nothing has been made yet.', 'Fill in either form and press Generate.')));
  let url = '';
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));

  async function generate(kind, order) {
    const name = `${kind}.wav`;
    const sound = await (await request('POST', `/signals/${kind}`, order)).blob();
    const inspection = await post(`/analyses${query({ name })}`, sound);
    URL.revokeObjectURL(url);
    url = URL.createObjectURL(sound);
    fill(result, h('.row', h('a.button.primary', { href: url, download: name }, 'Download the WAV')), showInspection(inspection));
    result.scrollIntoView({ block: 'nearest' });
    // A browser may refuse to play by itself, and then the controls are there.
    result.querySelector('audio').play().catch(() => {});
  }

  return [
    heading('Generate', 'Make a signal to play down a line. The command tipring encode has many more choices.'),
    h('.pair',
      form('.card.stack.callerid', problem, (values) => generate('callerid', { ...values, off_hook: 'off_hook' in values }),
        h('h2', 'Caller ID'),
        h('.row',
          field('Number', h('input', { name: 'number', value: '01632960123', inputmode: 'tel', placeholder: 'Withheld' }), '.grow'),
          field('Name', h('input', { name: 'name', value: 'FRONT DESK', maxlength: 50 }), '.grow')),
        h('.row', field('Network', select('profile', NETWORKS)), h('label.check', h('input', { type: 'checkbox', name: 'off_hook' }), 'During a call')),
        h('.row', h('button.primary', 'Generate'))),
      form('.card.stack.sms', problem, ({ way, number, ...rest }) => generate('sms', { [way]: number, ...rest }),
        h('h2', 'Fixed-line SMS'),
        h('.row',
          field('Direction', select('way', [['to', 'Sent to'], ['from', 'Received from']])),
          field('Number', h('input', { name: 'number', value: '01632960123', inputmode: 'tel', required: true, size: 10 }), '.grow')),
        h('.row',
          field('Protocol', select('protocol', [['1', 'Protocol 1'], ['2', 'Protocol 2'], ['chinese', 'Chinese']])),
          field('Text', h('input', { name: 'text', value: 'Hello', maxlength: 1000, size: 10 }), '.grow')),
        h('.row', h('button.primary', 'Generate')))),
    problem,
    result,
  ];
}
