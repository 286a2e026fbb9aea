import { call, reasonOf } from "./api.js";
import { make, notify, offer } from "./dom.js";
import { draft, question } from "./draft.js";
import { asScenario, changesIn } from "./sliders.js";
import { say } from "./words.js";

/** @param {import("./sliders.js").Outline | null} outline Null while the model has errors. */
export function offerDownloads(outline) {
  const text = outline && changesIn(outline).length > 0 ? asScenario(outline).text : draft.text;
  /** @type {[string, string, string][]} */
  const files = [
    ["report", ".html", say("report")],
    ["report-latex", "-latex.zip", say("latexReport")],
    ["course", ".csv", say("courseTable")],
    ["branches", "-branches.csv", say("branchTable")],
    ["latex", ".tex", say("equations")],
    ["matlab", ".m", `${say("modelFor")} MATLAB, Octave`],
    ["python", ".py", `${say("modelFor")} Python`],
    ["r", ".R", `${say("modelFor")} R`],
    ["xpp", ".ode", `${say("modelFor")} XPPAUT`],
    ["sbml", ".xml", "SBML"],
  ];
  offer(say("download"), [
    // The text needs no server, so it can always be rescued.
    {
      name: say(text === draft.text ? "model" : "modelFile"),
      detail: `${draft.name}.epi`,
      act: () => save(`${draft.name}.epi`, new Blob([text])),
    },
    ...(outline ? files : []).map(([kind, ending, name]) => ({
      name,
      detail: draft.name + ending,
      act: () => download(kind, draft.name + ending, question()),
    })),
  ]);
}

/**
 * @param {string} view
 * @param {number} index
 * @param {string} format
 */
export function downloadFigure(view, index, format) {
  const options = { ...draft.options, view, figure: String(index) };
  return download(format, `${draft.name}-${view}.${format}`, { ...question(), options });
}

/**
 * @param {string} kind
 * @param {string} name
 * @param {object} asked
 */
async function download(kind, name, asked) {
  notify(`${name}: ${say("computing")}`);
  try {
    save(name, await call("POST", `files/${kind}`, asked));
    notify("");
  } catch (failure) {
    notify(`${name}: ${reasonOf(failure)}`);
  }
}

/**
 * @param {string} name
 * @param {Blob} content
 */
function save(name, content) {
  const address = URL.createObjectURL(content);
  make("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
