/** The bar at the top of the page, and the keys that stand for its buttons. */
import type { Settings } from "../settings.js";
import type { Desk } from "./desk.js";
import { button, h } from "./dom.js";
import type { Editor } from "./editor.js";
import { showHelp } from "./help.js";

export class Toolbar {
  readonly element: HTMLElement;
  private readonly languages = h("select", { "aria-label": "Language" });

  constructor({ title, offers }: Settings, desk: Desk, editor: Editor) {
    const { languages } = this;
    languages.append(
      ...offers.map((it) => h("option", { value: it.name }, `${it.name}: ${it.title}`)),
    );
    languages.addEventListener("change", () => desk.switchLanguage(languages.value));
    const startOver = (): void => {
      const { starter } = offers.find(({ name }) => name === languages.value) ?? offers[0];
      desk.switchTo(starter, "Before starting over");
    };
    const actions = h(
      "div",
      { class: "actions" },
      button("Undo", () => editor.undo()),
      button("Redo", () => editor.redo()),
      button("Open", () => desk.open()),
      button("Save", () => desk.save(), { class: "primary" }),
      button("Start over", startOver),
      button("Earlier work", () => desk.showEarlier()),
      button("Help", showHelp),
    );
    const heading = h("h1", {}, h("span", { "aria-hidden": "true" }, "⊢"), title);
    this.element = h("header", {}, heading, offers.length > 1 && languages, actions);

    addEventListener("keydown", (event) => {
      const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
      if (!isCommand || event.defaultPrevented || document.querySelector("dialog[open]")) return;
      const action = new Map([
        ["s", () => desk.save()],
        ["o", () => desk.open()],
        ["z", () => (event.shiftKey ? editor.redo() : editor.undo())],
      ]).get(event.key.toLowerCase());
      if (action !== undefined) event.preventDefault();
      action?.();
    });
  }

  showLanguage(name: string): void {
    this.languages.value = name;
  }
}
