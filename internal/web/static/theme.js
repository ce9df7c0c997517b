// Light and dark follow the system, until the user picks one.

import { byId, fill } from "./dom.js";

export function offerThemes() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;
  const other = () => ((root.dataset.theme ?? (system.matches ? "dark" : "light")) === "dark" ? "light" : "dark");
  const label = () => fill(byId("theme"), other() === "dark" ? "Dark" : "Light");
  byId("theme").addEventListener("click", () => {
    root.dataset.theme = other();
    label();
    remembering(() => localStorage.setItem("semlab-theme", root.dataset.theme));
  });
  system.addEventListener("change", label);
  const saved = remembering(() => localStorage.getItem("semlab-theme"));
  if (saved) root.dataset.theme = saved;
  label();
}

// A browser may forbid storage, and the page works without.
function remembering(use) {
  try {
    return use();
  } catch {
    return null;
  }
}
