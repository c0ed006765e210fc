// Each system's function keys, and the computer keys that stand for them.
import { h } from './dom.js';

const KEYBOARD = new Map([
  ['Enter', 'envoi'], ['ArrowDown', 'suite'], ['ArrowUp', 'retour'], ['Home', 'sommaire'], ['F1', 'guide'],
  ['Backspace', 'correction'], ['Delete', 'annulation'], ['F2', 'repetition'], ['End', 'connexion_fin'],
]);

const LABELS = {
  minitel: {
    sommaire: 'Sommaire', annulation: 'Annulation', retour: 'Retour', repetition: 'Répétition', guide: 'Guide',
    correction: 'Correction', suite: 'Suite', connexion_fin: 'Cnx/Fin', envoi: 'Envoi',
  },
  prestel: { sommaire: '*0# Index', retour: '*# Back', repetition: '*00 Repeat', connexion_fin: '*90# Leave', envoi: '#' },
  naplps: { sommaire: 'Index', retour: 'Back', suite: 'Next', repetition: 'Repeat', connexion_fin: 'Leave', envoi: 'Send' },
};

export function keyFor(event) {
  return event.isComposing || event.ctrlKey || event.metaKey || event.altKey ? undefined : KEYBOARD.get(event.key);
}

export function keypad(system, send) {
  return Object.entries(LABELS[system]).map(([key, label]) => h(key === 'envoi' ? 'button.primary' : 'button',
    { onclick: () => send({ key }) },
    label, h('kbd', [...KEYBOARD].find(([, known]) => known === key)[0].replace('Arrow', ''))));
}
