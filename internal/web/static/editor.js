// The editor is a plain textarea with transparent text, over a mirror that draws
// the same text with line numbers, colours and marks. So selection, undo, input
// methods and Tab are the browser's own.

import { byId, element, fill } from "./dom.js";

const input = byId("program");
const mirror = byId("mirror");
const frame = byId("editor");

// Past this many characters, colours would make typing slow.
const longestColoured = 20_000;

// Only a hint for the eye: the server's parser decides what a text means.
const tokens = /(?<comment>(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)|\(\*[^]*?(?:\*\)|$))|(?<numeral>\d\w*)|[\p{L}_][\p{L}\p{M}\d_']*/gu;
const keywords = new Set(`skip if then else while do begin end let in const var func proc true false not and or fst snd ref
  valof return break continue fi od endif endwhile write read is array of int bool fun program local`.split(/\s+/));

// Each kind of mark has a list of places.
const marks = { error: [], warning: [], phrase: [] };
const drawn = []; // for each line, its row of the mirror and a key to what the row holds

export const text = () => input.value;

export function setText(program) {
  input.value = program;
  input.setSelectionRange(0, 0);
  frame.scrollTop = 0;
  textChanged();
}

export function mark(kind, places) {
  marks[kind] = places;
  draw();
}

// reveal scrolls the editor, and nothing around it, to the first mark of a kind.
export function reveal(kind) {
  const marked = mirror.querySelector(`.${kind}`)?.getBoundingClientRect();
  const seen = frame.getBoundingClientRect();
  if (marked && (marked.top < seen.top || marked.bottom > seen.bottom)) {
    frame.scrollTop += marked.top - seen.top - seen.height / 3;
  }
}

export function moveTo(place) {
  input.setSelectionRange(place.start, place.start);
  input.focus();
  reveal("error");
}

export const focus = () => input.focus();

function textChanged() {
  for (const kind in marks) marks[kind] = [];
  draw();
}

// classesByUnit gives each UTF-16 unit its classes, and one more for the end of the text.
function classesByUnit(program) {
  const classes = new Array(program.length + 1).fill("");
  if (program.length <= longestColoured) {
    for (const { 0: token, groups, index } of program.matchAll(tokens)) {
      const kind = groups.comment ? ".comment" : groups.numeral ? ".numeral" : keywords.has(token) ? ".keyword" : "";
      classes.fill(kind, index, index + token.length);
    }
  }
  for (const [kind, places] of Object.entries(marks)) {
    for (const { start, end } of places) {
      for (let i = start; i < Math.min(Math.max(end, start + 1), classes.length); i++) classes[i] += `.${kind}`;
    }
  }
  return classes;
}

// piecesOf cuts the line from start to end into runs of one class.
function piecesOf(program, classes, start, end) {
  const pieces = [];
  for (let from = start, to = start + 1; to <= end; to++) {
    if (to === end || classes[to] !== classes[from]) {
      pieces.push([classes[from], program.slice(from, to)]);
      from = to;
    }
  }
  // What is missing at the end of a line has no character to mark.
  if (marks.error.some((place) => place.start === end)) pieces.push([".error.gap", ""]);
  return pieces;
}

// draw leaves alone the lines that have not changed.
function draw() {
  const program = input.value;
  const classes = classesByUnit(program);
  const lines = program.split("\n");
  for (const { row } of drawn.splice(lines.length)) row.remove();
  let start = 0;
  lines.forEach((line, i) => {
    const pieces = piecesOf(program, classes, start, start + line.length);
    const key = JSON.stringify(pieces);
    drawn[i] ??= { row: mirror.appendChild(element("div.line")) };
    if (drawn[i].key !== key) fill(drawn[i].row, pieces.map(([kind, text]) => element(`span${kind}`, {}, text)));
    drawn[i].key = key;
    start += line.length + 1;
  });
}

// keepIndentation starts a new line under the start of the last.
function keepIndentation(event) {
  if (event.inputType !== "insertLineBreak") return;
  const before = input.value.slice(0, input.selectionStart);
  const [indentation] = before.slice(before.lastIndexOf("\n") + 1).match(/^[ \t]*/);
  // No other way of inserting text keeps the undo history.
  if (indentation && document.execCommand("insertText", false, `\n${indentation}`)) event.preventDefault();
}

input.addEventListener("input", textChanged);
input.addEventListener("beforeinput", keepIndentation);
