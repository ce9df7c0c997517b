// The controls for the dialect, the choices, initial values, input and fuel.

import { byId, element, fill } from "./dom.js";

const typed = ["set", "input", "fuel"];
const dialect = byId("dialect");
const choices = new Map(); // each control, by the name of its choice

let catalog;
let changed;

export function start(offered, onChange) {
  catalog = offered;
  changed = onChange;
  fill(dialect, catalog.dialects.map(({ name }) => new Option(name)));
  fill(byId("choose"), catalog.choices.map(choiceControl));
  byId("fuel").placeholder = catalog.fuel;
  byId("fuel").title = `The most loop iterations and calls, up to ${catalog.max_fuel}`;
  byId("choice-list").open = !matchMedia("(max-width: 960px), (max-height: 780px)").matches; // the editor comes first

  dialect.addEventListener("change", () => useDialect(dialect.value));
  byId("reset-choices").addEventListener("click", () => {
    useDialect(dialect.value);
    byId("choice-list").querySelector("summary").focus();
  });
  for (const field of typed) byId(field).addEventListener("input", changed);
}

function choiceControl({ name, values, effect }) {
  const control = name === "maxint"
    ? element("input", { inputMode: "numeric", autocomplete: "off", placeholder: "none" })
    : element("select", {}, values.map((value) => new Option(value)));
  control.id = `choose-${name}`;
  control.addEventListener(name === "maxint" ? "input" : "change", choicesChanged);
  control.title = effect;
  control.addEventListener("focus", () => fill(byId("effect"), element("b", {}, name), `: ${effect}`));
  choices.set(name, control);
  return element("label", {}, element("span", {}, name), control);
}

const dialectChoices = () => catalog.dialects.find(({ name }) => name === dialect.value).choices;

// An empty maxint is 0, which means none.
const valueOf = (name) => choices.get(name).value.trim() || "0";

function setValue(name, value) {
  choices.get(name).value = value === "0" ? "" : value;
}

const overridden = () => [...choices.keys()].filter((name) => valueOf(name) !== dialectChoices()[name]);

const overrides = () => overridden().map((name) => `${name}=${valueOf(name)}`);

function showOverrides() {
  const names = overridden();
  for (const [name, control] of choices) control.classList.toggle("overridden", names.includes(name));
  fill(byId("choice-summary"), `as in ${dialect.value}`, names.length > 0 && [", but ", element("code", {}, overrides().join(", "))]);
  byId("reset-choices").hidden = names.length === 0;
}

function choicesChanged() {
  showOverrides();
  changed();
}

function setDialect(name) {
  dialect.value = name;
  for (const [choice, value] of Object.entries(dialectChoices())) setValue(choice, value);
}

export function useDialect(name) {
  setDialect(name);
  choicesChanged();
}

export function choose(name, value) {
  setValue(name, value);
  choicesChanged();
}

// read gives the set-up as text, as a link has it.
export function read() {
  const fields = typed.map((field) => [field, byId(field).value]);
  return { dialect: dialect.value, choose: overrides().join(","), ...Object.fromEntries(fields) };
}

// write sets the controls from a link, and lists what they have no place for.
export function write(link) {
  const unknown = [];
  const known = catalog.dialects.some(({ name }) => name === link.dialect);
  if (!known) unknown.push(`dialect=${link.dialect}`);
  setDialect(known ? link.dialect : catalog.dialects[0].name);

  for (const item of link.choose.split(",").filter(Boolean)) {
    const [name, value] = item.split("=").map((part) => part.trim());
    const choice = catalog.choices.find((each) => each.name === name);
    if (choice && value && (name === "maxint" || choice.values.includes(value))) setValue(name, value);
    else unknown.push(item);
  }
  for (const field of typed) byId(field).value = link[field];
  showOverrides();
  return unknown;
}

// blame marks the control of the request's field that the server refused, and no other.
export function blame(field) {
  for (const name of typed) byId(name).ariaInvalid = name === field;
  choices.get("maxint").ariaInvalid = field === "choose"; // the other choices cannot be mistyped
}
