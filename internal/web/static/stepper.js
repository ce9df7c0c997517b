// Moving through a run. The server gives a page of moments at a time, and only
// the latest page is kept.

import { Route } from "./api.js";
import { byId, element, fill, number, sentence } from "./dom.js";
import * as editor from "./editor.js";
import { describeMoment, speakMoment } from "./moment.js";

const panel = byId("steps");
const timeline = byId("timeline");
const buttons = [...byId("moves").children];
const route = new Route("step");

// A page starts this far before the moment wanted, so that steps back are at hand too.
const lookBehind = 24;

// Where each move leads from a moment.
const moves = {
  start: () => 0,
  "back-over": (m) => (m.leaving ? m.enter : m.index - 1),
  back: (m) => m.index - 1,
  into: (m) => m.index + 1,
  over: (m) => (m.leaving ? m.index + 1 : m.leave),
  out: (m) => m.out,
  end: () => page.total - 1,
};

let request = null; // the set-up, while the stepper is in use
let page = null;
let index = 0;
let reached = { events: 0, atEnd: false }; // the same position, in terms that all semantics share
let moved;
let pending = Promise.resolve(); // keys pressed while a page is on its way wait their turn

const chosen = () => byId("semantics").querySelector(":checked").value;
const momentAt = (i) => page?.moments.find((moment) => moment.index === i);

export function start(catalog, onMove) {
  moved = onMove;
  fill(byId("semantics"), catalog.steppable.map((value, i) => element("label", {},
    element("input.unseen", { type: "radio", name: "semantics", value, checked: i === 0, onchange: () => (pending = changeSemantics()) }), value)));
  for (const button of buttons) {
    button.addEventListener("click", () => {
      button.focus();
      move(button.dataset.move);
    });
  }
  timeline.addEventListener("input", () => goTo(timeline.valueAsNumber));
  panel.addEventListener("keydown", stepByKey);
}

export const read = () => ({ semantics: chosen(), at: String(index) });

// write takes the position from a link, and lists what it has no place for.
export function write({ semantics, at }) {
  const radio = [...byId("semantics").querySelectorAll("input")].find(({ value }) => value === semantics);
  if (radio) radio.checked = true;
  const isMoment = /^\d{1,9}$/.test(at);
  index = isMoment ? Number(at) : 0;
  return [!radio && `semantics=${semantics}`, !isMoment && `at=${at}`].filter(Boolean);
}

export function rewind() {
  index = 0;
}

export const focus = () => byId("moment").focus();

export function suspend() {
  route.abort();
  request = page = null;
  reached = { events: 0, atEnd: false };
  panel.ariaBusy = true;
  editor.mark("phrase", []);
}

export function show(setup) {
  request = setup;
  page = null;
  pending = goTo(index);
}

function stepByKey(event) {
  if (event.target.matches("input") || event.ctrlKey || event.metaKey || event.altKey) return;
  const button = buttons.find((each) => each.getAttribute("aria-keyshortcuts").toLowerCase() === event.key.toLowerCase());
  if (!button) return;
  event.preventDefault();
  if (!event.repeat || panel.ariaBusy !== "true") move(button.dataset.move);
}

function move(name) {
  pending = pending.then(() => {
    const moment = momentAt(index);
    return moment && goTo(Math.min(Math.max(moves[name](moment), 0), page.total - 1));
  });
}

async function goTo(target) {
  if (!request) return;
  route.abort();
  // The moment before is needed too, to tell what has changed.
  if (!momentAt(target) || !momentAt(Math.max(0, target - 1))) {
    if (!(await fetchPage({ from: Math.max(0, target - lookBehind) }))) return;
    if (target >= page.total) return goTo(page.total - 1);
  }
  index = target;
  reached = { events: momentAt(index).events_so_far, atEnd: index === page.total - 1 };
  draw();
}

// changeSemantics keeps the place in the run: after as many stores, writes and calls.
async function changeSemantics() {
  if (!request) return;
  const { events, atEnd } = reached;
  page = null;
  if (await fetchPage({ after_events: events })) {
    await goTo(atEnd || page.moments.length === 0 ? page.total - 1 : page.moments[0].index);
  }
}

async function fetchPage(where) {
  panel.ariaBusy = true;
  const answer = await route.ask({ ...request, semantics: chosen(), ...where });
  if (!answer) return false;
  if (answer.problem || answer.total === 0) {
    panel.ariaBusy = false;
    fill(byId("moment"), element("p.empty", {}, sentence(answer.problem?.message ?? "no rule is applied in this run")));
    return false;
  }
  page = answer;
  return true;
}

function draw() {
  const moment = momentAt(index);
  const position = `${number(index + 1)} of ${number(page.total)}${page.ending ? "" : "+"}`;
  panel.ariaBusy = false;
  Object.assign(timeline, { max: page.total - 1, value: index, ariaValueText: position });
  fill(byId("position"), position);
  for (const button of buttons) {
    const target = moves[button.dataset.move](moment);
    button.ariaDisabled = target === index || target < 0 || target >= page.total;
  }

  const jump = (target) => {
    focus(); // the button that was pressed is about to go
    goTo(target);
  };
  fill(byId("moment"), describeMoment(moment, { page, before: momentAt(index - 1), program: request.program, jump }));
  fill(byId("spoken"), speakMoment(moment, request.program));
  // The outermost rule is about the whole text, which needs no pointing out.
  editor.mark("phrase", moment.depth > 0 ? [moment.place] : []);
  if (moment.depth > 0) editor.reveal("phrase");
  moved();
}
