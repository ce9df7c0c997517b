// Which choices matter here: those of which another value gives another outcome.

import { Route } from "./api.js";
import { button, byId, count, element, fill, sentence } from "./dom.js";
import { endingBadge, values } from "./outcomes.js";

const shownValues = 6;
const panel = byId("choices");
const route = new Route("choices");

let effects;
let choose;

export function start(catalog, onChoose) {
  effects = new Map(catalog.choices.map(({ name, effect }) => [name, effect]));
  choose = onChoose;
}

export function suspend() {
  route.abort();
  panel.ariaBusy = true;
}

export async function show(request) {
  panel.ariaBusy = true;
  const answer = await route.ask(request);
  if (!answer) return;
  panel.ariaBusy = false;
  fill(panel, answer.problem ? element("p.empty", {}, sentence(answer.problem.message)) : report(answer));
}

function report({ outcome, depends_on: influences, independent_of: idle, undecided, least_maxint: least }) {
  const names = (label, list) => list.length > 0 &&
    element("p.names", {}, element("span", {}, label), list.map((name) => element("code", { title: effects.get(name) }, name)));
  const headline = influences.length > 0 ? `The outcome depends on ${count(influences.length, "choice")}.`
    : undecided.length > 0 ? "No choice is known to change the outcome." : "No single choice changes the outcome.";
  return [
    element("p.lead", {}, element("b", {}, headline), " Each was changed by itself, with the others as they are."),
    influences.map((influence) => describeInfluence(influence, outcome)),
    names("Make no difference", idle),
    names("Undecided, as a run met a limit", undecided),
    least && element("p.names", {}, element("span", {}, "Least maxint with no overflow"),
      element("code", {}, least.at_least === least.at_most ? least.at_least : `from ${least.at_least} to ${least.at_most}`)),
  ];
}

function describeInfluence({ choice, value, others }, now) {
  const use = (other) => () => {
    panel.focus(); // the button is about to go
    choose(choice, other);
  };
  const row = (name, outcome, against, action) => element("li", {},
    element("code.value", {}, name), element("div", {}, describeOutcome(outcome, against)), action);
  return element("section.influence", {},
    element("h3", {}, element("code", {}, choice), element("span", {}, effects.get(choice))),
    element("ul", {},
      row(value, now, others.map((other) => other.outcome), element("span.more", {}, "in force")),
      others.map((other) => row(other.value, other.outcome, [now],
        button("small", use(other.value), "Use", element("span.unseen", {}, ` ${choice}=${other.value}`))))));
}

// describeOutcome tells the parts of an outcome in which it differs from some of the others.
function describeOutcome(outcome, others) {
  const { output, output_length: length, state, place } = outcome;
  const parting = (other) => {
    const at = output.findIndex((value, i) => value !== other.output[i]);
    return at < 0 ? output.length : at;
  };
  const from = Math.max(0, Math.min(...others.map(parting), output.length - shownValues));
  const written = output.slice(from, from + shownValues);
  const changed = state.filter(({ name, value }) => others.some((other) =>
    other.status === "ok" && other.state.find((entry) => entry.name === name)?.value !== value));

  const aside = (text) => element("span.more", {}, text);
  return [
    endingBadge(outcome),
    place && aside(`on line ${place.line}`),
    length > 0 && [aside(from > 0 ? "writes …" : "writes"), values(written), from + written.length < length && aside("…")],
    changed.length > 0 && [aside("leaves"), values(changed.slice(0, shownValues).map(({ name, value }) => `${name} = ${value}`))],
    changed.length > shownValues && aside("…"),
  ];
}
