import { commonSymbols } from "../../notation/symbols.js";
import { dialog, h, prose } from "./dom.js";

const ADVICE = [
  "Click an open goal in the tree and choose a rule. Its premises become the next goals.",
  "A `?` is a part that is not known yet. It is filled in when the rules settle it. If they leave it to you, click the judgment and type it.",
  "You can also type: a step is `JUDGMENT by RULE { PREMISE; PREMISE }`, and `by ?` leaves a goal open. Side conditions are checked for you, and are not written.",
  "Your work stays in this browser and is sent nowhere. To hand it in, save it as a file.",
];

const KEYS = [
  ["Tab", "the next open goal, or the next part of the page"],
  ["Arrow keys", "in the tree: the next step; in a menu: the next rule"],
  ["Enter", "in the tree: the menu of a step"],
  ["Ctrl+Enter", "in the text: the menu of the step at the cursor"],
  ["F8", "in the text: the next mistake"],
  ["Ctrl+Z, Ctrl+Shift+Z", "undo, redo"],
  ["Ctrl+S, Ctrl+O", "save, open"],
];

export function showHelp(): void {
  const keys = KEYS.map(([key, does]) => h("tr", {}, h("th", {}, key), h("td", {}, does)));
  const spellings = commonSymbols
    .filter(({ symbol, ascii }) => symbol !== ascii[0])
    .map(({ symbol, ascii }) => h("span", {}, `${symbol} `, h("code", {}, ascii[0])));
  dialog(
    "Help",
    ...ADVICE.map((it) => h("p", {}, ...prose(it))),
    h("h3", {}, "Keys (on a Mac, ⌘ for Ctrl)"),
    h("table", {}, ...keys),
    h("h3", {}, "Typing symbols"),
    h("div", { class: "spellings" }, ...spellings),
  );
}
