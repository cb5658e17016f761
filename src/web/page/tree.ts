/** The drawn tree. Each judgment in it is a button, and the arrow keys lead from one to the next. */
import type { Tree, TreeNode } from "../protocol.js";
import { button, fill, h, inference } from "./dom.js";

export interface TreeEvents {
  readonly moved: (node: TreeNode) => void;
  readonly chosen: (node: TreeNode) => void;
}

/** What is past these is folded. A browser cannot lay out elements nested thousands deep. */
const MOST_LEVELS = 40;
const MOST_NODES = 600;
const SMALLEST_ZOOM = 0.75;

const STATES: Readonly<Record<TreeNode["state"], string>> = {
  right: "step",
  unfilled: "unfilled step",
  open: "open goal",
  wrong: "wrong step",
  unreadable: "unreadable step",
  suspect: "step",
  accused: "step marked as wrong",
};

export class TreeView {
  readonly element = h("div", { class: "canvas", role: "group", "aria-label": "Derivation tree" });
  private tree: Tree | undefined;
  private current = 0;
  private foldsFinished = false;
  private readonly buttons = new Map<number, HTMLButtonElement>();

  constructor(private readonly events: TreeEvents) {
    this.element.addEventListener("keydown", (event) => this.onKey(event));
    new ResizeObserver(() => this.fit()).observe(this.element, { box: "border-box" });
  }

  show(tree: Tree | undefined, current: number): void {
    const hadFocus = this.element.contains(document.activeElement);
    const isNew = tree !== this.tree;
    [this.tree, this.current] = [tree, current];
    if (isNew || !this.buttons.has(current)) this.drawFrom(0);
    if (tree && !this.buttons.has(current)) this.drawFrom(tree.nodes[current].below ?? 0);
    this.markCurrent();
    if (hadFocus) this.focus();
  }

  fold(foldsFinished: boolean): void {
    this.foldsFinished = foldsFinished;
    this.drawFrom(0);
    this.show(this.tree, this.current);
  }

  focus(): void {
    this.buttons.get(this.current)?.focus({ preventScroll: true });
  }

  private drawFrom(base: number): void {
    this.buttons.clear();
    const nodes = this.tree?.nodes;
    if (nodes === undefined) {
      const advice = ["Write a judgment and then ", h("code", {}, "by ?"), " to start a tree."];
      return fill(this.element, h("p", { class: "quiet" }, ...advice));
    }
    const below = nodes[base].below;
    const down = below !== undefined && this.ellipsis(below, "Show the steps below");
    fill(this.element, h("div", { class: "drawing" }, this.draw(nodes, base, 0), down));
    this.fit();
  }

  private draw(nodes: readonly TreeNode[], index: number, level: number): HTMLElement {
    const node = nodes[index];
    const { judgment, rule, state, premises, isFinished } = node;
    const label = `${STATES[state]}: ${judgment}${state === "open" ? "" : ` by ${rule}`}`;
    const parts = judgment.split(/(\?)/).map((it) => (it === "?" ? h("b", {}, it) : it));
    const element = button(parts, () => this.events.chosen(node), {
      class: `judgment ${state}`,
      "aria-label": label,
    });
    this.buttons.set(index, element);
    if (state === "open" && premises.length === 0) return element;

    const isTooFar = level >= MOST_LEVELS || this.buttons.size >= MOST_NODES;
    const isFolded = level > 0 && (isTooFar || (this.foldsFinished && isFinished));
    const above =
      isFolded && premises.length > 0
        ? [this.ellipsis(premises[0], "Show the steps above")]
        : premises.map((it) => this.draw(nodes, it, level + 1));
    const drawn = inference(above, element, rule);
    drawn.classList.add(isFinished ? "finished" : state);
    return drawn;
  }

  private ellipsis(target: number, label: string): HTMLElement {
    const attributes = { class: "ellipsis", "aria-label": label, title: label, tabindex: "-1" };
    return button("⋮", () => this.moveTo(target), attributes);
  }

  private markCurrent(): void {
    for (const [index, element] of this.buttons) {
      const isCurrent = index === this.current;
      element.setAttribute("aria-current", String(isCurrent));
      element.tabIndex = isCurrent || element.classList.contains("open") ? 0 : -1;
    }
    this.reveal();
  }

  /** Scrolls this pane alone: `scrollIntoView` would move the page too. */
  private reveal(): void {
    const inner = this.buttons.get(this.current)?.getBoundingClientRect();
    if (inner === undefined) return;
    const outer = this.element.getBoundingClientRect();
    const needed = (from: number, to: number, low: number, high: number): number =>
      from < low || to > high ? Math.min(from - low - 8, (from + to - low - high) / 2) : 0;
    this.element.scrollBy(
      needed(inner.left, inner.right, outer.left, outer.right),
      needed(inner.top, inner.bottom, outer.top, outer.bottom),
    );
  }

  /** Shrinks a wide tree for as long as it stays readable. */
  private fit(): void {
    const { style } = this.element;
    style.setProperty("--zoom", "1");
    const zoom = (0.98 * this.element.clientWidth) / this.element.scrollWidth;
    if (zoom < 0.98) style.setProperty("--zoom", String(Math.max(SMALLEST_ZOOM, zoom)));
  }

  private onKey(event: KeyboardEvent): void {
    const from = [...this.buttons].find(([, element]) => element === event.target)?.[0];
    if (from === undefined || this.tree === undefined || event.altKey) return;
    const { nodes } = this.tree;
    const { below, premises } = nodes[from];
    const row = below === undefined ? [] : nodes[below].premises;
    const neighbours: Readonly<Record<string, number | undefined>> = {
      ArrowUp: premises[0],
      ArrowDown: below,
      ArrowLeft: row[row.indexOf(from) - 1],
      ArrowRight: row[row.indexOf(from) + 1],
      Home: 0,
    };
    if (event.key in neighbours) event.preventDefault();
    const target = neighbours[event.key];
    if (target !== undefined) this.moveTo(target);
  }

  private moveTo(index: number): void {
    if (this.tree === undefined) return;
    this.events.moved(this.tree.nodes[index]);
    this.focus();
  }
}
