// The spectrogram of each channel, with the events marked on it and the sound to go with it.
import { choose, fill, h } from './dom.js';
import { dataUrl } from './files.js';

const MOST_ZOOM = 32;

/** Returns the element, and the means to show which event is chosen. */
export function showTimeline({ seconds, channels, audio, events }, onchoose) {
  const across = (time) => `${(100 * time) / seconds}%`;
  const span = (event) => ({ left: across(event.start), width: across((event.end ?? event.start) - event.start) });
  const marks = new Map();
  const playhead = h('.playhead');
  const chosen = h('.chosen', { hidden: true });
  const axis = h('.axis');
  const player = h('audio', {
    controls: true,
    src: dataUrl(audio, 'audio/wav'),
    ontimeupdate: () => { playhead.style.left = across(player.currentTime); },
  });

  function mark(event) {
    const button = h(`button.mark.${event.standing}`,
      { style: span(event), title: event.summary, tabindex: -1, onclick: () => onchoose(event) }, event.summary);
    marks.set(event, button);
    return button;
  }

  const inner = h('.timeline-inner', channels.map(({ channel, spectrogram }) => h('.channel',
    events.filter((event) => event.channel === channel && event.start < seconds).map(mark),
    h('img', {
      src: dataUrl(spectrogram, 'image/png'),
      alt: `The spectrum of channel ${channel}`,
      onclick: (click) => { player.currentTime = (seconds * click.offsetX) / click.target.clientWidth; },
    }),
    h('span.scale.top', '4 kHz'),
    h('span.scale.bottom', channels.length > 1 ? `Channel ${channel}` : '0'))), axis, chosen, playhead);
  const strip = h('.timeline', inner);

  let zoom = 1;
  function zoomBy(factor) {
    const middle = (strip.scrollLeft + strip.clientWidth / 2) / (inner.clientWidth || 1);
    zoom = Math.min(MOST_ZOOM, Math.max(1, zoom * factor));
    inner.style.width = `${100 * zoom}%`;
    strip.scrollLeft = middle * inner.clientWidth - strip.clientWidth / 2;
    const step = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 60].find((size) => seconds / zoom / size < 8) ?? 60;
    fill(axis, Array.from({ length: Math.ceil(seconds / step) },
      (_, tick) => h('span', { style: { left: across(tick * step) } }, `${+(tick * step).toFixed(2)} s`)));
  }
  zoomBy(1);

  return {
    element: h('.stack', strip, h('.row', player, h('span.grow'),
      h('.row', h('button', { onclick: () => zoomBy(0.5) }, 'Zoom out'), h('button', { onclick: () => zoomBy(2) }, 'Zoom in')))),
    show(event) {
      choose(marks.values(), marks.get(event));
      chosen.hidden = !marks.has(event);
      if (marks.has(event)) {
        Object.assign(chosen.style, span(event));
        strip.scrollLeft = marks.get(event).offsetLeft - strip.clientWidth / 3;
      }
    },
  };
}
