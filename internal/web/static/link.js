// The link carries the whole set-up in its fragment, which browsers send to no server.

// What a link may leave out.
const defaults = {
  dialect: "imp", choose: "", set: "", input: "", fuel: "",
  view: "steps", semantics: "direct", at: "0", program: "",
};

// readLink gives null if the address has no program.
export function readLink() {
  const given = new URLSearchParams(location.hash.slice(1));
  return given.has("program") ? withDefaults(Object.fromEntries(given)) : null;
}

export const withDefaults = (link) => ({ ...defaults, ...link });

export function addressOf(link) {
  const given = Object.keys(defaults).filter((name) => name === "program" || link[name] !== defaults[name]);
  const address = new URL(location.href);
  address.hash = new URLSearchParams(given.map((name) => [name, link[name]])).toString();
  return address.href;
}
