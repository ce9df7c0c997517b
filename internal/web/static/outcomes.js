// The verdict, and the outcomes side by side.

import { byId, count, element, fill, listOf, number, sentence } from "./dom.js";

const differencesInVerdict = 3; // the table marks them all
const numerals = ["no", "one", "two", "three", "four", "five"];
const longestRepeated = 30; // characters of a cell
const narrow = matchMedia("(max-width: 640px)");

let shown = null; // the answer that the table is of

export function showVerdict(tone, headline, ...details) {
  const verdict = byId("verdict");
  verdict.dataset.tone = tone;
  fill(verdict, element("strong", {}, headline), details.filter(Boolean).map((detail) => element("p", {}, detail)));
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
    showVerdict("disagree", "The semantics disagree", ...dissent, ...crashes, leftOut);
  }
  shown = answer;
  drawTable();
}

function describeEnding({ status, ending, message, place, steps }) {
  const after = `after ${count(steps, "step")}`;
  if (status === "ok") return `The program ends normally, ${after}.`;
  if (status === "error") return ["The program ends in ", element("b.error", {}, ending), ` on line ${place.line}, ${after}.`];
  const why = ending === "limit fuel" ? "If it should end, give it more fuel." : sentence(message);
  return ["The program is stopped by ", element("b.limit", {}, ending), ` ${after}. ${why}`];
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

// Commas and spaces occur inside values, so each value has a box.
export const values = (texts, odd) =>
  element("span.values", {}, texts.map((text, i) => element(i === odd ? "span.odd" : "span", {}, text)));

function outputOf({ output, output_length: length, differences }) {
  if (length === 0) return absent();
  const parting = differences?.find(({ where }) => where.startsWith("output"))?.where.split(" ")[1];
  return [values(output, parting - 1), length > output.length && element("span.more", {}, ` and ${number(length - output.length)} more`)];
}

// columnsOf gives a column to each semantics or, on a narrow screen, to each group.
function columnsOf({ results, groups }) {
  return results.flatMap((result) => {
    const names = (narrow.matches && groups.find((group) => group.includes(result.semantics))) || [result.semantics];
    return names[0] === result.semantics ? [{ ...result, title: names.join(", ") }] : [];
  });
}

// The box around a value is about two characters wide.
const widthOf = (cell) => cell.textContent.length + 2 * cell.querySelectorAll(".values > *").length;

function drawTable() {
  const columns = columnsOf(shown);
  const heading = ({ title, differences }) => element(differences ? "th.differs" : "th", { scope: "col" }, title);

  // covers tells whether a difference lies in the row.
  const row = (label, covers, content) => {
    const cells = columns.map((column) => {
      const differs = column.differences?.some(({ where }) => covers(where));
      return element(differs ? "td.differs" : "td", {}, differs && element("span.unseen", {}, "differs: "), content(column));
    });
    // Five copies of a long value would push all else out of sight.
    const once = cells.length > 1 && widthOf(cells[0]) > longestRepeated &&
      cells.every((cell) => cell.className === "" && cell.isEqualNode(cells[0]));
    if (once) Object.assign(cells[0], { colSpan: cells.length }).prepend(element("span.shared", {}, "same in all"));
    return element("tr", {}, element("th", { scope: "row" }, label), once ? cells[0] : cells);
  };

  const names = [...new Set(columns.flatMap(({ state }) => state.map(({ name }) => name)))].sort();
  const hidden = Math.max(...columns.map((column) => column.state_length - column.state.length));
  fill(byId("outcomes"), element("table", {},
    hidden > 0 && element("caption", {}, `and ${count(hidden, "more name")}; semlab run lists them all`),
    element("thead", {}, element("tr", {}, element("td"), columns.map(heading))),
    element("tbody", {},
      row("Ends in", (where) => !/^(steps|output|state)/.test(where), (column) =>
        [endingBadge(column), column.place && element("span.more", {}, ` ${column.place.line}:${column.place.column}`)]),
      row("Steps", (where) => where === "steps", ({ steps }) => number(steps)),
      row("Output", (where) => where.startsWith("output"), outputOf),
      names.map((name) => row(element("code", {}, name), (where) => where === `state ${name}`,
        ({ state }) => state.find((entry) => entry.name === name)?.value ?? absent())))));
}

narrow.addEventListener("change", () => shown && drawTable());
