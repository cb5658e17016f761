/** The dialog for one step: choose its rule, fill in its blanks, or take it back. */
import * as E from "fp-ts/lib/Either.js";
import type { Diagnostic } from "../../checking/diagnostic.js";
import type { Revision } from "../../checking/edits.js";
import type {
  Answers,
  Kind,
  Options,
  Place,
  Questions,
  RuleOption,
  TreeNode,
} from "../protocol.js";
import type { Checker } from "./checker.js";
import { type Child, button, dialog, drawn, fill, h, prose } from "./dom.js";
import { explained } from "./messages.js";

export interface Occasion {
  readonly place: Place;
  readonly node: TreeNode;
  readonly faults: readonly Diagnostic[];
  readonly mayDerive: boolean;
  readonly revise: (revision: Revision) => void;
  readonly edit: () => void;
}

type Change = "derive" | "reopen" | "point";

export class StepMenu {
  private readonly goal = h("form", { class: "goal" });
  private readonly choices = h("div", { class: "choices" });
  private readonly message = h("p", { class: "message", role: "alert" });
  private readonly element: HTMLDialogElement;

  constructor(
    private readonly checker: Checker,
    private readonly occasion: Occasion,
  ) {
    const { node, place, faults, mayDerive, edit } = occasion;
    const isOpen = node.state === "open";
    const isInPuzzle = node.state === "suspect" || node.state === "accused";
    const action = (label: string, kind: Change): HTMLElement =>
      button(label, () => this.change(kind, place));
    const footer = h(
      "footer",
      {},
      isOpen && mayDerive && action("Derive it for me", "derive"),
      isInPuzzle && action("This is the wrong step", "point"),
      !isOpen && !isInPuzzle && action("Take this step back", "reopen"),
      button("Edit as text", () => this.leave(edit)),
    );
    fill(this.goal, h("code", {}, node.judgment));
    const content = [this.goal, ...faults.map(explained), this.choices, this.message, footer];
    this.element = dialog(isOpen ? "Choose a rule" : `Step by ${node.rule}`, ...content);
    this.element.addEventListener("close", () => {
      // The event comes late, when the checker may already be at work for the next menu.
      if (document.querySelector("dialog[open]") === null) checker.cancel();
    });
    this.choices.addEventListener("keydown", (event) => this.onKey(event));
    if (isInPuzzle || node.state === "unreadable") this.showChoices();
    else void this.load();
  }

  private async load(): Promise<void> {
    const options = await this.ask("options", this.occasion.place);
    if (options === undefined) return;
    if (options.blanks.length > 0) this.showBlanks(options);
    const cards = (isRuledOut: boolean): Child[] =>
      options.rules.filter((it) => it.isRuledOut === isRuledOut).map((it) => this.card(it));
    const [fitting, others] = [cards(false), cards(true)];
    const summary = h("summary", {}, "Rules that do not apply");
    const isStuck = fitting.length === 0 && others.length > 0;
    this.showChoices(
      isStuck && h("p", {}, "No rule applies to this goal. Is there a mistake further down?"),
      ...fitting,
      others.length > 0 && h("details", {}, summary, h("div", { class: "choices" }, ...others)),
    );
  }

  private showBlanks({ around, blanks }: Options): void {
    const fields = blanks.map((noun) =>
      h("input", {
        placeholder: noun,
        "aria-label": noun,
        autocapitalize: "off",
        spellcheck: "false",
      }),
    );
    const judgment = h("code", {}, ...around.flatMap((text, i) => [text, fields.at(i)]));
    fill(this.goal, judgment, h("button", {}, "Fill in"));
    this.goal.addEventListener("submit", (event) => {
      event.preventDefault();
      void this.change("fill", { ...this.occasion.place, values: fields.map((it) => it.value) });
    });
  }

  private showChoices(...choices: readonly Child[]): void {
    fill(this.choices, ...choices);
    const order = [".choices:not(details *) > button", "input", "footer button"];
    const found = order.map((selector) => this.element.querySelector<HTMLElement>(selector));
    found.find((it) => it !== null)?.focus();
  }

  private card({ name, clauses }: RuleOption): HTMLElement {
    return button(clauses.map(drawn), () => this.apply(name), { "aria-label": name });
  }

  private async apply(rule: string): Promise<void> {
    const ways = await this.ask("apply", { ...this.occasion.place, rule });
    if (ways === undefined) return;
    if (ways.length === 1) return this.finish(ways[0].revision);
    this.showChoices(
      h("p", {}, `${rule} applies in ${ways.length} ways. Which do you mean?`),
      ...ways.map(({ figure, revision }) => button(drawn(figure), () => this.finish(revision))),
    );
  }

  private async change<K extends Change | "fill">(kind: K, question: Questions[K]): Promise<void> {
    const revision = await this.ask(kind, question);
    if (revision !== undefined) this.finish(revision);
  }

  private finish(revision: Revision): void {
    this.leave(() => this.occasion.revise(revision));
  }

  private leave(then: () => void): void {
    this.element.close();
    then();
  }

  /** Where there is no answer, it shows why. */
  private async ask<K extends Kind>(
    kind: K,
    question: Questions[K],
  ): Promise<Answers[K] | undefined> {
    fill(this.message, h("span", { class: "waiting" }, "Working…"));
    const reply = await this.checker.ask(kind, question);
    if (reply === undefined || !this.element.open) return undefined;
    fill(this.message, ...(E.isLeft(reply) ? prose(reply.left) : []));
    return E.isRight(reply) ? reply.right : undefined;
  }

  private onKey(event: KeyboardEvent): void {
    const cards = [...this.choices.querySelectorAll<HTMLElement>("button, summary")];
    const forward = ["ArrowRight", "ArrowDown"].includes(event.key);
    if (!forward && !["ArrowLeft", "ArrowUp"].includes(event.key)) return;
    event.preventDefault();
    const next = cards.findIndex((card) => card === event.target) + (forward ? 1 : -1);
    cards.at(Math.max(0, next))?.focus();
  }
}
