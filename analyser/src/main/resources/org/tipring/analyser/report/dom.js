// Builds elements. Strings only ever become text nodes, so whatever came from a line stays text.

export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag || 'div');
  element.classList.add(...classes.filter(Boolean));
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (name === 'style') Object.assign(element.style, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, rest);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export function empty(headline, ...advice) {
  return h('p.empty', h('strong', headline), advice);
}

export function sentence(words) {
  return words.replace(/^[a-z](?![^ ]*\.)/, (letter) => letter.toUpperCase()).replace(/[^.?!]$/, '$&.');
}

/** Marks one of some elements as the current one. */
export function choose(elements, chosen) {
  for (const element of elements) element.setAttribute('aria-current', element === chosen);
}

/** Lets the arrow keys go through a list of buttons. */
export function arrows(event) {
  const next = { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling }[event.key];
  if (next) {
    event.preventDefault();
    next.focus();
    next.click();
  }
}
