/** Text and formulas for HTML. Whatever they hold, it is shown and not obeyed. */
import { ABBREVIATION, type Style, partsOfMeta, unicode } from "../notation/index.js";
import { type Prose, prose } from "./document.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

export function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** `content` is HTML already. The values of `attributes` are text. */
export function element(
  tag: string,
  content: string,
  attributes: Readonly<Record<string, string | number>> = {},
): string {
  const pairs = Object.entries(attributes).map(([name, it]) => ` ${name}="${escape(String(it))}"`);
  return `<${tag}${pairs.join("")}>${content}</${tag}>`;
}

export function box(className: string, content: string): string {
  return element("div", content, { class: className });
}

export function inline(text: Prose): string {
  return prose(text, {
    plain: escape,
    code: (code) => element("code", escape(code)),
    link: (shown, anchor) => element("a", shown, { href: `#${anchor}` }),
  });
}

/** Prints terms as HTML, with metavariables in italics. */
export const html: Style = {
  ...unicode,
  token: (text, spelling) => escape(unicode.token(text, spelling)),
  name: escape,
  meta(name) {
    const { stem, index, primes } = partsOfMeta(name);
    const scripts = (index && element("sub", escape(index))) + primes;
    return stem.startsWith(ABBREVIATION)
      ? element("var", escape(stem.slice(1)) + scripts, { class: "named" })
      : element("var", escape(stem) + scripts);
  },
};

/** The number of characters that `markup` shows. */
export function shownLength(markup: string): number {
  return markup.replace(/<[^>]*>/g, "").replace(/&\w+;/g, "&").length;
}
