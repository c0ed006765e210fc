// Dials a number of the exchange. The exchange draws the screen; this only shows it and sends keys.
import { get, query } from './api.js';
import { empty, fill, h, sentence } from './dom.js';
import { dataUrl } from './files.js';
import { keypad, keyFor } from './keypad.js';
import { field, form, heading, problems, save, select } from './parts.js';
import { Speaker } from './speaker.js';

const PICTURE = 1;
const SYSTEMS = new Map([['minitel', 'Minitel'], ['prestel', 'Prestel'], ['naplps', 'NAPLPS']]);

export function showTerminal(signal) {
  let socket = null;
  let painting = Promise.resolve();
  const speaker = new Speaker();
  const problem = problems();
  const send = (message) => socket?.readyState === WebSocket.OPEN && socket.send(JSON.stringify(message));
  const canvas = h('canvas', { 'aria-hidden': true });
  const words = h('pre.unseen.words');
  const idle = empty('The line is free.', 'Press Dial, or choose a service.');
  const state = h('p.quiet.state', { role: 'status' }, 'On hook.');
  // A real input brings up a phone's keyboard, and composes accents.
  const typed = h('input', { 'aria-label': 'Type on the terminal', autocapitalize: 'off', autocomplete: 'off', onkeydown, oninput, oncompositionend: oninput });
  const screen = h('.screen', canvas, idle, typed, words);
  const keys = h('.keys');
  const number = h('input', { name: 'number', value: '3615', size: 8, inputmode: 'tel', required: true });
  const button = h('button.primary', 'Dial');
  const shortcuts = h('.row');
  const download = h('button', { hidden: true, onclick: () => { send({ download: true }); fill(state, 'Downloading…'); } }, 'Download the file');
  const screenshot = h('button', { disabled: true, onclick: () => save('screen.png', canvas.toDataURL()) }, 'Save a screenshot');

  function onkeydown(event) {
    const key = keyFor(event);
    if (key) {
      event.preventDefault();
      send({ key });
    }
  }

  function oninput(event) {
    if (!event.isComposing && typed.value) {
      send({ text: typed.value.slice(0, 500) });
      typed.value = '';
    }
  }

  function showKeys(system) {
    if (keys.dataset.system !== system) {
      keys.dataset.system = system;
      fill(keys, keypad(system, (message) => { send(message); typed.focus({ preventScroll: true }); }));
      download.hidden = system !== 'prestel';
    }
  }

  async function paint(png) {
    const picture = await createImageBitmap(new Blob([png]));
    // Whole multiples first, so that the last step of scaling blurs little.
    const scale = Math.ceil(1280 / picture.width);
    Object.assign(canvas, { width: picture.width * scale, height: picture.height * scale });
    Object.assign(canvas.getContext('2d'), { imageSmoothingEnabled: false }).drawImage(picture, 0, 0, canvas.width, canvas.height);
    screen.classList.add('live');
    idle.hidden = true;
    screenshot.disabled = false;
  }

  function hear(data) {
    if (data instanceof ArrayBuffer) {
      if (new Uint8Array(data)[0] === PICTURE) painting = painting.then(() => paint(data.slice(1)));
      else speaker.play(new Int16Array(data.slice(1)));
      return;
    }
    const message = JSON.parse(data);
    if (message.error) {
      problem.say(message.error);
      fill(state, 'Connected.');
    } else if (message.base64 != null) {
      save(message.name, dataUrl(message.base64));
      fill(state, `Saved ${message.name}.`);
    } else {
      showKeys(message.system);
      fill(words, message.text);
      fill(state, { calling: 'Calling…', connected: 'Connected.' }[message.state] ?? `The call has ended. ${sentence(message.reason)}`);
      if (message.state === 'ended') hangUp();
    }
  }

  function hangUp() {
    if (socket) Object.assign(socket, { onmessage: null, onclose: null }).close();
    socket = null;
    speaker.stop();
    fill(button, 'Dial');
  }

  function dialOrHangUp(values) {
    if (socket) {
      hangUp();
      fill(state, 'On hook.');
      return;
    }
    if (values.speed === 'modem') speaker.start();
    socket = new WebSocket(`${location.origin.replace('http', 'ws')}/api/terminal${query(values)}`);
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }) => hear(data);
    socket.onclose = () => {
      hangUp();
      fill(state, 'The connection to the exchange was lost.');
    };
    fill(button, 'Hang up');
    typed.focus({ preventScroll: true });
  }

  const dialler = form('.row', problem, dialOrHangUp,
    field('Number', number),
    field('Speed', select('speed', [['instant', 'At once'], ['line', '1200 bit/s'], ['modem', 'By modem, with sound']])),
    field('Terminal', select('as', [['', 'To suit'], ...SYSTEMS])),
    button);

  problem.guard(async () => {
    const services = (await get('/numbers')).filter((entry) => SYSTEMS.has(entry.service) && /^\d+$/.test(entry.number));
    number.value = services[0]?.number ?? '';
    fill(shortcuts, services.slice(0, 12).map((entry) => h('button', {
      onclick: () => {
        hangUp();
        number.value = entry.number;
        dialler.requestSubmit();
      },
    }, `${entry.number} ${SYSTEMS.get(entry.service)}`)));
  });
  showKeys('minitel');
  signal.addEventListener('abort', hangUp);

  return [
    heading('Terminal', 'Call this exchange’s services as a Minitel, a Prestel set or a NAPLPS terminal.'),
    dialler,
    problem,
    h('.terminal', h('.stack', screen, state), h('.stack', keys, h('.row', screenshot, download), h('h2', 'Services'), shortcuts)),
  ];
}
