/** The rule sheet of `vdash rules`, in a frame of its own that can run nothing. */
import { h } from "./dom.js";

const COMPACT = `<style>
html body { font-size: 14px; max-width: none; margin: 0.75rem 0; padding: 0 1rem; }
html h1 { font-size: 1.15em; margin: 0; }
html h2 { font-size: 1em; }
</style>`;

export class SheetView {
  readonly element = h("iframe", { title: "Rule sheet", sandbox: "allow-same-origin" });
  language: string | undefined;
  private section: string | undefined;

  constructor() {
    this.element.addEventListener("load", () => this.scroll());
  }

  show(language: string | undefined, html: string): void {
    this.language = language;
    this.element.srcdoc = html + COMPACT;
  }

  /** Brings up the rules under that title. While it stays the same, the student may scroll away. */
  turnTo(section: string | undefined): void {
    if (section === undefined || section === this.section) return;
    this.section = section;
    this.scroll();
  }

  private scroll(): void {
    const { contentDocument, contentWindow } = this.element;
    const headings = [...(contentDocument?.querySelectorAll("h2") ?? [])];
    const heading = headings.find((it) => it.textContent.startsWith(`${this.section ?? ""}:`));
    if (heading) contentWindow?.scrollBy(0, heading.getBoundingClientRect().top - 8);
  }
}
