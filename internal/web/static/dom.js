// Elements are built here, and a string only ever becomes a text node.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter(Boolean);

// element("p.note", {title: "…"}, "text", child) leaves out children that are false or empty.
export function element(selector, properties, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = Object.assign(document.createElement(tag), properties);
  made.classList.add(...classes.filter(Boolean));
  made.append(...present(children));
  return made;
}

export function fill(parent, ...children) {
  parent.replaceChildren(...present(children));
}

export const button = (classes, onclick, ...children) =>
  element(`button.${classes}`, { type: "button", onclick }, children);

export const number = (n) => n.toLocaleString("en");

export const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

export const listOf = (words) => new Intl.ListFormat("en-GB").format(words);

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1) + ".";

// debounce gives a function that calls action once it has been left alone for a while.
export function debounce(action, milliseconds) {
  let timer;
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
  later.cancel = () => clearTimeout(timer);
  return later;
}
