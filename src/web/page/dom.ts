/** Builds elements. A string is always text, and never markup. */
import type { Figure } from "../../render/figure.js";

export type Child = Node | string | false | undefined;

export function h<T extends keyof HTMLElementTagNameMap>(
  tag: T,
  attributes: Readonly<Record<string, string>> = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[T] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: readonly Child[]): void {
  element.replaceChildren(...children.flatMap((child) => child || []));
}

export function button(
  label: Child | readonly Child[],
  onClick: () => unknown,
  attributes: Readonly<Record<string, string>> = {},
): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, ...[label].flat());
  element.addEventListener("click", onClick);
  return element;
}

/** A message, in which backticks mark code. */
export function prose(text: string): Child[] {
  return text.split("`").map((part, i) => (i % 2 === 0 ? part : h("code", {}, part)));
}

/** Premises over a bar over a conclusion. */
export function inference(
  premises: readonly Child[],
  conclusion: Child,
  label: Child,
): HTMLElement {
  return h(
    "span",
    { class: "inference" },
    h("span", { class: "conclusion" }, conclusion),
    h("span", { class: "label" }, label),
    h("span", { class: "premises" }, ...premises),
  );
}

export function drawn({ conclusion, rule, conditions = [], premises }: Figure): HTMLElement {
  if (rule === undefined) return h("span", {}, conclusion);
  const condition = conditions.length > 0 && h("small", {}, `if ${conditions.join(" and ")}`);
  return h(
    "span",
    { class: "figure" },
    inference(premises.map(drawn), conclusion, rule),
    condition,
  );
}

/** A modal dialog, which leaves the document when it closes. */
export function dialog(title: string, ...content: readonly Child[]): HTMLDialogElement {
  const close = button("Close", () => element.close());
  const header = h("header", {}, h("h2", {}, title), close);
  const element = h("dialog", { "aria-label": title }, header, ...content);
  element.addEventListener("close", () => element.remove());
  document.body.append(element);
  element.showModal();
  return element;
}
