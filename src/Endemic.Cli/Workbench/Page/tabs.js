import { byId } from "./dom.js";

const tabs = [...byId("tabs").querySelectorAll("button")];

/** @param {HTMLElement} tab */
const panelOf = (tab) => tab.getAttribute("aria-controls") ?? "";

/** @param {string} panel */
export function showTab(panel) {
  const chosen = tabs.find((tab) => panelOf(tab) === panel) ?? tabs[0];
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(panelOf(tab)).hidden = tab !== chosen;
  }
  byId("values").hidden = !byId("model").hidden;
  byId("headline").hidden = !byId("results").hidden;
}

/** @param {(panel: string) => void} choose */
export function watchTabs(choose) {
  tabs.forEach((tab, index) => {
    tab.onclick = () => choose(panelOf(tab));
    tab.onkeydown = (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      tabs.at(next)?.focus();
      tabs.at(next)?.click();
    };
  });
}
