import { call, Lane, reasonOf } from "./api.js";
import { byId, make, notify, typed } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { draft, edit, openDraft, question } from "./draft.js";
import { area, drawMarks, showProblems } from "./editor.js";
import { resume, watchOpening } from "./opening.js";
import { showOptions, watchOptions } from "./options.js";
import { asScenario, showSliders } from "./sliders.js";
import { showTab, watchTabs } from "./tabs.js";
import { clearViews, refreshViews, suspendViews } from "./views.js";
import { say, syntax, translate } from "./words.js";

/** How long typing must pause before the text is read, in milliseconds. */
const typingPause = 200;
const nameBox = typed("name", HTMLInputElement);
const languages = typed("language", HTMLSelectElement);
const scenarios = typed("scenario", HTMLSelectElement);

/**
 * The model as it was last read; null if it had errors.
 * @type {import("./sliders.js").Outline | null}
 */
let outline = null;
let typingTimer = 0;

const reader = new Lane("model", (answer, isLatest) => {
  if (!isLatest) return;
  const isEmpty = draft.text.trim() === "";
  if (answer.model && !byId("equations").hasChildNodes()) typed("help", HTMLDetailsElement).open = false;
  outline = answer.model ?? null;
  showProblems(isEmpty ? [] : (answer.diagnostics ?? []));
  byId("values").inert = !outline;
  if (outline) {
    showSliders(outline, (changes) => change({ changes }));
    showOptions(outline);
    refreshViews();
  } else {
    suspendViews(answer instanceof Error ? answer.message : say(isEmpty ? "isEmpty" : "hasErrors"), goToText);
  }
});

/** @param {Partial<import("./draft.js").Draft>} fields A change that leaves the sliders as they are. */
function change(fields) {
  edit(fields);
  showTab(draft.view);
  if (outline) refreshViews();
}

/** @param {Partial<import("./draft.js").Draft>} fields A change after which the model must be read again. */
function rewrite(fields) {
  edit(fields);
  area.value = draft.text;
  reader.ask(question());
}

function goToText() {
  change({ view: "model" });
  (byId("problems").querySelector("button") ?? area).click();
  area.focus();
}

/** @param {import("./draft.js").Draft} next */
function open(next) {
  openDraft(next);
  outline = null;
  nameBox.value = draft.name;
  area.value = draft.text;
  area.setSelectionRange(0, 0);
  byId("editor").scrollTop = 0;
  typed("help", HTMLDetailsElement).open = draft.text === "";
  document.title = `${draft.name} – Endemic`;
  for (const id of ["parameters", "initials"]) byId(id).replaceChildren();
  notify("");
  showProblems([]);
  clearViews();
  showTab(draft.view);
  reader.cancel();
  reader.ask(question());
}

/** @param {string} language */
function speak(language) {
  languages.value = language;
  translate(language);
  byId("syntax").replaceChildren(
    ...syntax.map(([line = "", ...meanings]) =>
      make("tr", {}, make("td", {}, make("code", {}, line)), make("td", {}, meanings[languages.selectedIndex] ?? "")),
    ),
  );
}

area.oninput = () => {
  edit({ text: area.value });
  drawMarks([]);
  reader.cancel();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(() => reader.ask(question()), typingPause);
};
nameBox.onchange = () => change({ name: nameBox.value.trim() || "model" });
scenarios.onchange = () => rewrite({ scenario: scenarios.value || null });
languages.onchange = () => {
  localStorage.setItem("language", languages.value);
  sessionStorage.setItem("language", languages.value);
  speak(languages.value);
  byId("saved").textContent = "";
  notify("");
  reader.ask(question());
};
byId("reset").onclick = () => rewrite({ changes: [] });
byId("keep").onclick = () => {
  if (!outline) return;
  const { name, text } = asScenario(outline);
  rewrite({ text, scenario: name, changes: [], overlays: [...draft.overlays, name] });
  notify(`${say("kept")} [${name}]`);
};
byId("show-downloads").onclick = () => offerDownloads(outline);
watchTabs((view) => change({ view }));
watchOptions(change);

speak(localStorage.getItem("language") ?? (navigator.language.startsWith("id") ? "id" : "en"));
try {
  /** @type {import("./opening.js").Start} */
  const start = await call("GET", "start");
  if (start.language && !sessionStorage.getItem("language")) speak(start.language);
  await resume(start, open);
  watchOpening(start, open);
} catch (failure) {
  notify(reasonOf(failure));
}
