/** What `vdash playground` puts into a page. The page and its data are always made together. */
import type { PackedFile } from "../rules/packing.js";

export interface Offer {
  readonly name: string;
  readonly title: string;
  /** The text that a student begins with. */
  readonly starter: string;
}

export interface Settings {
  readonly title: string;
  /** Pages with the same id share their stored work. */
  readonly id: string;
  /** What work is saved as. */
  readonly fileName: string;
  /** The page opens with the first. */
  readonly offers: readonly Offer[];
  /** The one language of the page, if it has only one. It overrules the header of a text. */
  readonly language?: string;
  readonly assignment?: string;
  readonly files: readonly PackedFile[];
  readonly hints: boolean;
  readonly derive: boolean;
}

export interface PageData {
  readonly settings: Settings;
  /** The program that the worker runs. */
  readonly worker: string;
}

/** The id of the element that holds the `PageData`. */
export const DATA = "data";
