// Swaps the token for a cookie.
import { post } from './api.js';
import { h } from './dom.js';
import { field, form, problems } from './parts.js';

export function showSignIn(done) {
  const problem = problems();
  async function submit({ token }) {
    await post('/session', null, { Authorization: `Bearer ${encodeURI(token.trim())}` }).catch((failure) => {
      throw failure.status === 401 ? new Error('That is not this exchange’s token.') : failure;
    });
    done();
  }
  return h('main.sign-in', form('.card.stack', problem, submit,
    h('h1', 'Tipring'),
    h('p.quiet', 'Open the link that ', h('code', 'tipring serve'), ' printed, or paste what is in the file ', h('code', 'token'), ' of its data folder.'),
    field('Token', h('input', { name: 'token', type: 'password', required: true, autofocus: true })),
    problem,
    h('button.primary', 'Sign in')));
}
