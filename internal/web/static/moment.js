// One moment of a run: the phrase, its rule, and the state.

import { button, count, element, number } from "./dom.js";
import { absent, values } from "./outcomes.js";

const phraseWidth = 48;
const pathWidth = 56;
const eventVerbs = { store: "stored", output: "wrote", call: "called" };

function phraseAt({ start, end }, program) {
  const characters = [...program.slice(start, end).replace(/\s+/g, " ")];
  return characters.slice(0, phraseWidth).join("") + (characters.length > phraseWidth ? "…" : "");
}

const direction = ({ leaving, abandoned }) => (abandoned ? "abandon" : leaving ? "leave" : "enter");

export const speakMoment = (moment, program) =>
  `${direction(moment)} ${moment.rule}: ${phraseAt(moment.place, program)}${moment.result ? `, giving ${moment.result}` : ""}`;

// pathOf gives as many of the enclosing rules as fit on a line, from the innermost.
function pathOf({ rule, within }) {
  const width = (from) => [rule, ...within.slice(from).map((each) => each.rule)].join(" › ").length;
  return within.filter((_, i) => width(i) <= pathWidth);
}

export function describeMoment(moment, { page, before, program, jump }) {
  const { head, equation } = page.rules[moment.rule];
  const phrase = element("mark", {}, phraseAt(moment.place, program));
  const [opening, ...closing] = head.split("□");
  const path = pathOf(moment);
  return [
    element("div.path", {},
      element(`span.badge.${direction(moment)}`, {}, direction(moment)),
      moment.depth > path.length && element("span.more", {}, `+${number(moment.depth - path.length)}`),
      path.map(({ rule, enter, place }) =>
        Object.assign(button("link", () => jump(enter), rule), { title: `Go back to: ${phraseAt(place, program)}` })),
      element("b", { id: "rule" }, moment.rule),
      element("span.where", {}, `line ${moment.place.line}`)),
    element("p.judgement", {},
      // A combinator of action notation has no phrase of its own; it serves one.
      closing.length > 0 ? [opening, phrase, closing.join("□")] : [head, element("span.more", {}, " for "), phrase],
      moment.result && [element("span.more", {}, " ⇒ "), element("b.result", {}, moment.result)]),
    moment.index === page.total - 1 && element("p.finish", {}, page.ending
      ? `The run ends here: ${page.ending}.`
      : `The run goes on, but the stepper stops at ${count(page.total, "moment")}.`),
    element("dl", {},
      moment.abandoned && part("Control", element("span.more", {}, "never came back to this rule")),
      part(moment.abandoned ? "Globals" : "State", state(moment, before), moment.events.map(({ kind, text }) =>
        element("span.event", {}, `${eventVerbs[kind]} `, element("code", {}, text)))),
      moment.notes.map(({ name, value }) => part(element("var", {}, name), element("code.note", {}, value))),
      part("Output", output(moment)),
      part("Equation", element("pre.equation", {}, equation.split("\n").map((line) => element("div", {}, line))))),
  ];
}

const part = (label, ...content) => [element("dt", {}, label), element("dd", {}, content)];

function state({ state: entries, state_length: length }, before) {
  const changed = ({ name, value }) => before && !before.state.some((old) => old.name === name && old.value === value);
  return element("span.values", { id: "state" },
    length === 0 && absent(),
    earlier(length - entries.length),
    entries.map((entry) => element(changed(entry) ? "span.changed" : "span", {}, `${entry.name} = ${entry.value}`)));
}

const output = ({ output: latest, output_length: length }) =>
  element("span", { id: "written" }, length === 0 ? absent() : [earlier(length - latest.length), values(latest)]);

const earlier = (n) => n > 0 && element("span.more", {}, `${number(n)} earlier, then `);
