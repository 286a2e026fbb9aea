import { button, byId, make, typed } from "./dom.js";
import { draft } from "./draft.js";
import { say } from "./words.js";

/**
 * @typedef {{name: string, label: string, description: string | null, value: string, shown: string, number: number | null,
 *   range: [number, number] | null, isInitial: boolean}} Control
 * @typedef {{controls: Control[], states: string[], scenarios: string[], scenario: string | null, end: number}} Outline
 * @typedef {import("./draft.js").Change} Change
 */

const steps = 200;
const decades = 4;

/**
 * The changes that are in force: those whose line in the text still has the value that they replaced.
 * @param {Outline} outline
 */
export const changesIn = (outline) =>
  draft.changes.filter(
    (change) =>
      change.scenario === outline.scenario && outline.controls.some(({ name, value }) => name === change.name && value === change.over),
  );

/**
 * @param {Outline} outline
 * @param {(changes: Change[]) => void} changed
 */
export function showSliders(outline, changed) {
  const enableButtons = () => {
    for (const id of ["reset", "keep"]) typed(id, HTMLButtonElement).disabled = changesIn(outline).length === 0;
  };
  const largest = Math.max(0, ...outline.controls.map((control) => (control.isInitial && control.number) || 0)) || 1000;
  /** @param {Control} control */
  const row = (control) =>
    slider(control, changesIn(outline).find(({ name }) => name === control.name)?.value ?? control.shown, largest, (value) => {
      const others = draft.changes.filter(({ name, scenario }) => name !== control.name || scenario !== outline.scenario);
      changed(
        value === control.shown ? others : [...others, { name: control.name, value, over: control.value, scenario: outline.scenario }],
      );
      enableButtons();
    });
  byId("parameters").replaceChildren(...outline.controls.filter((control) => !control.isInitial).map(row));
  byId("initials").replaceChildren(...outline.controls.filter((control) => control.isInitial).map(row));
  enableButtons();
}

/**
 * Maps a slider's travel, from 0 to 1, to values and back: over the declared range, or else from a hundredth of the value to 100 times it.
 * @param {[number, number] | null} range
 * @param {number} middle
 * @returns {{value: (share: number) => number, share: (value: number) => number}}
 */
function scaleOf(range, middle) {
  if (!range && middle > 0) {
    return { value: (share) => middle * 10 ** (decades * (share - 0.5)), share: (value) => 0.5 + Math.log10(value / middle) / decades };
  }
  const [low, high] = range ?? (middle === 0 ? [0, 1] : [2 * middle, 0]);
  return { value: (share) => low + share * (high - low), share: (value) => (value - low) / (high - low) };
}

/** @param {number} value */
function written(value) {
  const rounded = Number(value.toPrecision(3));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return isPlain ? String(rounded) : rounded.toExponential().replace("+", "");
}

/** @param {string} text Its value only places the slider; the server reads the text itself. */
function estimate(text) {
  const [above = "", below = "1"] = text.replaceAll(",", ".").split("/");
  return Number(above) / Number(below);
}

/**
 * @param {Control} control
 * @param {string} present
 * @param {number} largest The largest initial value, up to which one of 0 may go.
 * @param {(value: string) => void} set
 */
function slider(control, present, largest, set) {
  const { name, description } = control;
  /** @type {[number, number] | null} */
  const range = control.isInitial && !control.number ? [0, largest] : control.range;
  const box = make("input", { type: "text", id: `value-${name}`, value: present, ariaLabel: name, spellcheck: false, autocomplete: "off" });
  const bar = make("input", { type: "range", id: `slider-${name}`, max: String(steps), ariaLabel: name });
  const undo = button("↺", () => {
    box.value = control.shown;
    typedIn();
    box.focus();
  });
  undo.title = undo.ariaLabel = `${say("reset")}: ${name} = ${control.shown}`;
  const label = make("label", { htmlFor: box.id, innerHTML: control.label, title: name });
  const row = make("div", { className: "control" }, label, make("small", { title: description ?? "" }, description ?? ""), box, bar, undo);

  let scale = scaleOf(range, control.number ?? 0);
  const text = () => box.value.trim() || control.shown;
  const mark = () => {
    row.classList.toggle("changed", text() !== control.shown);
    bar.ariaValueText = text();
  };
  const place = () => {
    const value = text() === control.shown ? (control.number ?? 0) : estimate(text());
    scale = scaleOf(range, control.number ?? 0);
    // A value beyond the slider's ends becomes its new middle.
    if (Number.isFinite(value) && value !== 0 && !(Math.abs(scale.share(value) - 0.5) <= 0.501)) scale = scaleOf(range, value);
    bar.valueAsNumber = Number.isFinite(scale.share(value)) ? steps * scale.share(value) : 0;
    mark();
  };
  const typedIn = () => {
    place();
    set(text());
  };
  box.oninput = typedIn;
  box.onblur = () => {
    box.value = text();
  };
  bar.oninput = () => {
    const isHome = control.number !== null && Math.round(steps * scale.share(control.number)) === bar.valueAsNumber;
    box.value = isHome ? control.shown : written(scale.value(bar.valueAsNumber / steps));
    mark();
    set(text());
  };
  place();
  return row;
}
