// The verdict, and the outcomes side by side.

import { byId, count, element, fill, listOf, number, sentence } from "./dom.js";

const differencesInVerdict = 3; // the table marks them all
const numerals = ["no", "one", "two", "three", "four", "five"];

export function showVerdict(tone, headline, ...details) {
  const verdict = byId("verdict");
  verdict.dataset.tone = tone;
  fill(verdict, element("strong", {}, headline), details.flat().filter(Boolean).map((detail) => element("p", {}, detail)));
}

export function showOutcomes(answer) {
  const { verdict, results, groups } = answer;
  const usual = results.find(({ semantics }) => semantics === groups[0]?.[0]) ?? results[0];
  const stopped = results.filter(({ semantics }) => !groups.flat().includes(semantics));
  const leftOut = stopped.length > 0 &&
    `Left out of the comparison: ${listOf(stopped.map((r) => `${r.semantics} (${r.ending})`))}.`;

  if (verdict === "agree") {
    showVerdict("agree", `All ${numerals[results.length] ?? results.length} semantics agree`, describeEnding(usual));
  } else if (verdict === "incomplete") {
    const headline = groups.length > 0 ? "No full verdict: not every semantics finished" : "No verdict: no semantics finished";
    showVerdict("incomplete", headline, groups.length > 0 && describeEnding(usual), leftOut);
  } else {
    const dissent = groups.slice(1).map((group) => describeDissent(group, groups[0], results));
    const crashes = results.filter((r) => r.status === "crash").map((r) => `${r.semantics} crashed: ${r.message}`);
    showVerdict("disagree", "The semantics disagree", dissent, crashes, leftOut);
  }
  fill(byId("outcomes"), table(answer));
}

function describeEnding({ status, ending, message, place, steps }) {
  const after = `after ${count(steps, "step")}`;
  if (status === "ok") return `The program ends normally, ${after}.`;
  if (status === "error") return ["The program ends in ", element("b.error", {}, ending), ` on line ${place.line}, ${after}.`];
  return ["The program is stopped by ", element("b.limit", {}, ending), ` ${after}. `, sentence(message)];
}

function describeDissent(group, majority, results) {
  const { differences } = results.find(({ semantics }) => semantics === group[0]);
  const value = (text) => (text ? element("code", {}, text) : "absent");
  const told = differences.slice(0, differencesInVerdict).map(({ where, a, b }, i) =>
    [i > 0 && "; ", `${where.replace(/^state /, "")} is `, value(b), ", not ", value(a)]);
  return [element("b", {}, listOf(group)), ` against ${listOf(majority)}: `, told, differences.length > told.length ? "; and more." : "."];
}

export const endingBadge = ({ status, ending }) => element(`span.badge.${status}`, {}, ending);

export const absent = () => element("span.absent", {}, "—");

export function outputOf({ output, output_length: length }) {
  if (length === 0) return absent();
  return [values(output), length > output.length && element("span.more", {}, `and ${number(length - output.length)} more`)];
}

// Commas and spaces occur inside values, so each value has a box.
export const values = (texts) => element("span.values", {}, texts.map((text) => element("span", {}, text)));

function table({ results, groups }) {
  // A narrow screen shows one column for each group.
  const groupOf = (result) => groups.find((group) => group.includes(result.semantics)) ?? [result.semantics];
  const column = (result) => (groupOf(result)[0] === result.semantics ? "" : ".repeat");
  const heading = (result) => element(`th${column(result)}${result.differences ? ".differs" : ""}`, { scope: "col" },
    result.semantics, element("span.others", {}, groupOf(result).slice(1).map((name) => `, ${name}`)));

  // covers tells whether a difference lies in the row.
  const row = (label, covers, content) => element("tr", {}, element("th", { scope: "row" }, label), results.map((result) => {
    const differs = result.differences?.some(({ where }) => covers(where));
    return element(`td${column(result)}${differs ? ".differs" : ""}`, {},
      differs && element("span.unseen", {}, "differs: "), element("div", {}, content(result)));
  }));

  const names = [...new Set(results.flatMap(({ state }) => state.map(({ name }) => name)))].sort();
  const hidden = Math.max(...results.map((result) => result.state_length - result.state.length));
  return element("table", {},
    element("thead", {}, element("tr", {}, element("td"), results.map(heading))),
    element("tbody", {},
      row("Ends in", (where) => !/^(steps|output|state)/.test(where), (result) =>
        [endingBadge(result), result.place && element("span.more", {}, ` ${result.place.line}:${result.place.column}`)]),
      row("Steps", (where) => where === "steps", ({ steps }) => number(steps)),
      row("Output", (where) => where.startsWith("output"), outputOf)),
    element("tbody.state", {}, names.map((name) => row(element("code", {}, name), (where) => where === `state ${name}`,
      ({ state }) => state.find((entry) => entry.name === name)?.value ?? absent()))),
    hidden > 0 && element("caption", {}, `and ${count(hidden, "more name")}; semlab run lists them all`));
}
