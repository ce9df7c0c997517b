// Ties the page together: any change to the set-up runs the program again, and
// is written into the address.

import { call, Route } from "./api.js";
import { button, byId, debounce, element, fill, listOf, sentence } from "./dom.js";
import * as editor from "./editor.js";
import { addressOf, readLink, withDefaults } from "./link.js";
import * as matter from "./matter.js";
import { showOutcomes, showVerdict } from "./outcomes.js";
import * as setup from "./setup.js";
import * as stepper from "./stepper.js";
import { offerThemes } from "./theme.js";

const firstExample = "factorial.imp";
const typingPause = 400;
const fieldNames = { set: "the initial values", input: "the input", fuel: "the fuel", choose: "maxint" };

const views = { steps: stepper, choices: matter };
const tabs = [...document.querySelectorAll("[role=tab]")];
const results = byId("results");
const runRoute = new Route("run");

let view = "steps";
let accepted = null; // the request that the outcomes shown belong to

const link = () => ({ ...setup.read(), ...stepper.read(), view, program: editor.text() });
const writeAddress = () => history.replaceState(null, "", addressOf(link()));
const writeAddressSoon = debounce(writeAddress, typingPause);
const runSoon = debounce(run, typingPause);

function outdate() {
  runRoute.abort();
  accepted = null;
  results.ariaBusy = true;
  for (const each of Object.values(views)) each.suspend();
}

function edited() {
  outdate();
  stepper.rewind();
  fill(byId("notice"));
  byId("example").value = "";
  runSoon();
}

async function run() {
  runSoon.cancel();
  outdate();
  writeAddressSoon();
  const { fuel, ...typed } = setup.read();
  const digits = fuel.replace(/[\s,_]/g, "");
  const request = { ...typed, program: editor.text(), fuel: digits ? Number(digits.slice(0, 15)) : undefined };
  const answer = /^\d*$/.test(digits)
    ? await runRoute.ask(request)
    : { problem: { field: "fuel", message: "fuel is a whole number of steps, as in 1000" } };
  if (!answer) return;

  results.ariaBusy = false;
  results.classList.toggle("refused", Boolean(answer.problem));
  setup.blame(answer.problem?.field);
  byId("program").ariaInvalid = answer.problem?.field === "program";
  if (answer.problem) {
    showProblem(answer.problem);
    return;
  }
  accepted = request;
  showOutcomes(answer);
  const errors = answer.groups.map(([name]) => answer.results.find(({ semantics }) => semantics === name)).filter(({ place }) => place);
  showMessages(errors.map((error) => ({ ...error, message: `${error.ending}: ${error.message}` })), answer.warnings);
  views[view].show(request);
}

function showProblem(problem) {
  const { field, place, message, hint } = problem;
  if (place) showVerdict("refused", `Syntax error on line ${place.line}`, "The program runs as soon as it can be read.", element("span.unseen", {}, message));
  else showVerdict("refused", fieldNames[field] ? `Check ${fieldNames[field]}` : "Not run", message, hint && `To go on, ${hint}.`);
  showMessages(place ? [problem] : [], []);
}

// showMessages lists errors and warnings under the editor, and marks their places in it.
function showMessages(errors, warnings) {
  const item = (kind) => ({ place, message, hint, fits }) => element(`li.${kind}`, {},
    place && button("link", () => editor.moveTo(place), `${place.line}:${place.column}`),
    element("span", {}, message, hint && element("small", {}, hint),
      fits && element("small", {}, `The text is a program in the dialect ${fits}. `, button("link", () => {
        editor.focus();
        setup.useDialect(fits);
      }, `Switch to ${fits}`))));
  fill(byId("messages"), errors.map(item("error")), warnings.map(item("warning")));
  editor.mark("error", errors.map(({ place }) => place));
  editor.mark("warning", warnings.map(({ place }) => place).filter(Boolean));
}

function selectView(name) {
  views[view].suspend();
  view = name;
  for (const tab of tabs) {
    const selected = tab.dataset.view === name;
    Object.assign(tab, { ariaSelected: selected, tabIndex: selected ? 0 : -1 });
    byId(tab.dataset.view).hidden = !selected;
  }
  if (accepted) views[view].show(accepted);
  writeAddressSoon();
}

function open(given) {
  outdate();
  editor.setText(given.program);
  const knownView = Object.hasOwn(views, given.view);
  const unknown = [...setup.write(given), ...stepper.write(given), ...(knownView ? [] : [`view=${given.view}`])];
  fill(byId("notice"), unknown.length > 0 && `The link has ${listOf(unknown)}, which this semlab does not know and has left out.`);
  selectView(knownView ? given.view : "steps");
  run();
}

function offerExamples(examples) {
  const select = byId("example");
  const linkTo = (name) => {
    const { dialect, program } = examples.find((example) => example.name === name);
    return withDefaults({ dialect, program, view, semantics: stepper.read().semantics });
  };
  select.append(...examples.map(({ name }) => new Option(name)));
  select.addEventListener("change", () => {
    if (!select.value) return;
    // The browser's Back button brings back what was there.
    writeAddress();
    history.pushState(null, "", addressOf(linkTo(select.value)));
    open(linkTo(select.value));
  });

  const openAddress = () => {
    const given = readLink();
    select.value = given ? "" : firstExample;
    open(given ?? linkTo(firstExample));
  };
  addEventListener("popstate", openAddress);
  openAddress();
}

async function copyLink() {
  writeAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    fill(byId("copy-link"), "Copied");
    setTimeout(() => fill(byId("copy-link"), "Copy link"), 2000);
  } catch {
    fill(byId("notice"), "The browser does not let this page copy. The link is in the address bar.");
  }
}

function shortcut(event) {
  if (!event.ctrlKey && !event.metaKey || !["Enter", "."].includes(event.key)) return;
  event.preventDefault();
  if (event.key === "Enter") {
    run();
  } else if (byId("steps").contains(document.activeElement)) {
    editor.focus();
  } else {
    if (view !== "steps") selectView("steps");
    stepper.focus();
  }
}

function offerViews() {
  tabs.forEach((tab, i) => {
    tab.addEventListener("click", () => selectView(tab.dataset.view));
    tab.addEventListener("keydown", ({ key }) => {
      const stride = { ArrowRight: 1, ArrowLeft: -1 }[key];
      if (!stride) return;
      const next = tabs.at((i + stride) % tabs.length);
      next.focus();
      next.click();
    });
  });
}

offerThemes();
const catalog = await call("catalog");
if (catalog.problem) {
  showVerdict("refused", "The workbench cannot start", sentence(catalog.problem.message), "Start semlab serve again, then reload.");
} else {
  setup.start(catalog, edited);
  stepper.start(catalog, writeAddressSoon);
  matter.start(catalog, setup.choose);
  offerViews();
  byId("program").addEventListener("input", edited);
  byId("run").addEventListener("click", run);
  byId("copy-link").addEventListener("click", copyLink);
  addEventListener("keydown", shortcut);
  offerExamples(catalog.examples);
}
