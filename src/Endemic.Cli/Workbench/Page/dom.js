import { say } from "./words.js";

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
  return found;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {() => unknown} act
 */
export const button = (text, act) => make("button", { type: "button", onclick: act }, text);

/**
 * Shows a message under the tabs until it is closed or replaced. An empty one clears the place.
 * @param {string} message
 * @param {HTMLElement[]} actions
 */
export function notify(message, ...actions) {
  const notice = byId("notice");
  notice.hidden = message === "";
  notice.replaceChildren(
    message,
    ...actions,
    button(say("close"), () => notify("")),
  );
}

/**
 * Offers a list to choose from.
 * @param {string} title
 * @param {{name: string, detail: string, act: () => unknown, extra?: HTMLElement}[]} choices
 */
export function offer(title, choices) {
  const dialog = typed("dialog", HTMLDialogElement);
  byId("dialog-title").textContent = title;
  byId("choices").replaceChildren(
    ...choices.map(({ name, detail, act, extra }) => {
      const choice = button("", () => {
        dialog.close();
        act();
      });
      choice.append(make("b", {}, name), make("span", {}, detail));
      return make("li", {}, choice, extra ?? "");
    }),
  );
  dialog.showModal();
  byId("choices").querySelector("button")?.focus();
}
