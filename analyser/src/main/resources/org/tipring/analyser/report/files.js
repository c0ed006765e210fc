// Shows the files that came in a message. Only pictures and sound are opened; the rest can only be saved.
import { h } from './dom.js';

const PICTURES = new Map([['png', 'image/png'], ['gif', 'image/gif'], ['jpg', 'image/jpeg'], ['jpeg', 'image/jpeg']]);

export function dataUrl(base64, type = 'application/octet-stream') {
  return `data:${type};base64,${base64}`;
}

export function showFiles(files = []) {
  return h('.files', files.map(({ name, base64 }) => {
    const extension = name.split('.').pop();
    return h('figure',
      PICTURES.has(extension) && h('img', { src: dataUrl(base64, PICTURES.get(extension)), alt: name }),
      extension === 'wav' && h('audio', { controls: true, src: dataUrl(base64, 'audio/wav') }),
      h('figcaption.quiet', h('a', { href: dataUrl(base64), download: name }, name)));
  }));
}
