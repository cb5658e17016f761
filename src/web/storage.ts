/** A student's work in the browser's storage. Only `discard` drops a text that was put aside. */
import * as E from "fp-ts/lib/Either.js";
import * as J from "fp-ts/lib/Json.js";
import * as t from "io-ts";

const FORMAT = "vdash-playground";

const Draft = t.type({ text: t.string, note: t.string, time: t.number });
export type Draft = t.TypeOf<typeof Draft>;

const Stored = t.type({
  format: t.literal(FORMAT),
  version: t.literal(1),
  /** The address of the page that wrote it. */
  page: t.string,
  time: t.number,
  text: t.string,
  earlier: t.array(Draft),
});
type Stored = t.TypeOf<typeof Stored>;

/** What is needed of `localStorage`. Any use of it may throw. */
export interface Store {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

function decoded(raw: string): Stored | undefined {
  return E.toUnion(E.mapLeft(() => undefined)(E.flatMap(J.parse(raw), (it) => Stored.decode(it))));
}

export class Work {
  /** Texts that were put aside, the latest first. */
  earlier: readonly Draft[] = [];
  private readonly key: string;
  /** What this page last read or wrote. Anything else in storage is another tab's. */
  private seen: string | null = null;

  constructor(
    private readonly store: () => Store,
    id: string,
    private readonly page: string,
  ) {
    this.key = `${FORMAT}:${id}`;
  }

  /** The text that was last kept, if there is one. */
  load(): string | undefined {
    const raw = E.getOrElse((): string | null => null)(
      E.tryCatch(() => this.store().getItem(this.key), String),
    );
    return this.absorb(raw)?.text;
  }

  /** Stores `text` and the earlier texts, and says whether the browser took them. */
  keep(text: string): boolean {
    try {
      const raw = this.store().getItem(this.key);
      const other = raw === this.seen ? undefined : this.absorb(raw);
      if (other && other.text !== text) this.putAside(other.text, "Written in another tab");
      const { page, earlier } = this;
      const stored = { format: FORMAT, version: 1, page, time: Date.now(), text, earlier };
      const written = JSON.stringify(stored);
      this.store().setItem(this.key, written);
      this.seen = written;
      return true;
    } catch {
      return false;
    }
  }

  putAside(text: string, note: string): void {
    this.discard(text);
    this.earlier = [{ text, note, time: Date.now() }, ...this.earlier];
  }

  discard(text: string): void {
    this.earlier = this.earlier.filter((draft) => draft.text !== text);
  }

  /** Work on other pages that have been at this address, as before an assignment was corrected. */
  predecessors(): Draft[] {
    try {
      const store = this.store();
      const keys = Array.from({ length: store.length }, (_, i) => store.key(i) ?? "");
      return keys
        .filter((key) => key.startsWith(`${FORMAT}:`) && key !== this.key)
        .flatMap((key) => decoded(store.getItem(key) ?? "") ?? [])
        .filter(({ page }) => page === this.page)
        .map(({ text, time }) => ({ text, time, note: "From another version of this page" }));
    } catch {
      return [];
    }
  }

  /** Takes over the earlier texts in `raw`. What cannot be decoded becomes one, whole. */
  private absorb(raw: string | null): Stored | undefined {
    this.seen = raw;
    if (raw === null) return undefined;
    const stored = decoded(raw);
    if (stored === undefined) this.putAside(raw, "Found in storage, and not readable");
    const isNew = ({ text }: Draft): boolean => !this.earlier.some((it) => it.text === text);
    this.earlier = [...this.earlier, ...(stored?.earlier.filter(isNew) ?? [])];
    return stored;
  }
}
