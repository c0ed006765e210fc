// The frame, and the choosing of a view by the address's fragment.
import { request } from './api.js';
import { choose, fill, h } from './dom.js';
import { heading } from './parts.js';
import { showAnalyse } from './analyse.js';
import { showCalls } from './calls.js';
import { showGenerate } from './generate.js';
import { showMessages } from './messages.js';
import { showSignIn } from './sign-in.js';
import { showStations } from './stations.js';
import { showTerminal } from './terminal.js';

/** A view is given a signal that says when it is left, and the rest of the fragment. */
const VIEWS = [
  ['terminal', 'Terminal', showTerminal],
  ['analyse', 'Analyse', showAnalyse],
  ['generate', 'Generate', showGenerate],
  ['calls', 'Calls', showCalls],
  ['messages', 'Messages', showMessages],
  ['stations', 'Stations', showStations],
  ['api', 'API', () => [
    heading('API', 'Everything that the console does goes through these operations.'),
    h('iframe', { src: '/console/reference.html', title: 'The API’s reference' })]],
];

const links = VIEWS.map(([name, title]) => h('a', { href: `#${name}` }, title));
const main = h('main.view.stack', { tabindex: -1 });
let visit = new AbortController();

function route() {
  const [name, ...rest] = location.hash.slice(1).split('/');
  const index = Math.max(0, VIEWS.findIndex(([known]) => known === name));
  const [, title, show] = VIEWS[index];
  visit.abort();
  visit = new AbortController();
  document.title = `${title} · Tipring`;
  choose(links, links[index]);
  fill(main, show(visit.signal, rest));
}

function setTheme(theme) {
  document.documentElement.dataset.theme = theme;
  localStorage.setItem('theme', theme);
  window.dispatchEvent(new Event('theme'));
}

function switchTheme() {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  setTheme((document.documentElement.dataset.theme || system) === 'dark' ? 'light' : 'dark');
}

function signedIn() {
  fill(document.body, h('.frame',
    h('.side',
      h('.brand', h('img', { src: '/console/icon.svg', alt: '' }), 'Tipring'),
      h('nav', links),
      h('.tools',
        h('button', { onclick: switchTheme }, 'Theme'),
        h('button', { onclick: () => request('DELETE', '/session').finally(signedOut) }, 'Sign out'))),
    main));
  route();
}

function signedOut() {
  visit.abort();
  fill(document.body, showSignIn(signedIn));
}

setTheme(localStorage.getItem('theme') ?? '');
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => window.dispatchEvent(new Event('theme')));
window.addEventListener('signed-out', () => main.isConnected && signedOut());
window.addEventListener('hashchange', () => {
  if (main.isConnected) {
    route();
    main.focus({ preventScroll: true });
  }
});
request('POST', '/session').then(signedIn, signedOut);
