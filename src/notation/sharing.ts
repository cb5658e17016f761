/** Makes the equal parts of judgments one object, which saves memory and makes `equal` quick. */
import { type Term, node } from "../kernel/index.js";
import { Recent, keyOfText } from "./recent.js";

/**
 * It forgets, and so can miss a twin. But what it gives back has the very operators, names and
 * numerals of what it was given.
 */
export class Sharing {
  /** How many terms it has met for the first time. A long list counts as its items. */
  distinct = 0;
  private readonly known: Recent<Term>;

  /** `expected` is roughly how many terms there will be. */
  constructor(expected: number) {
    this.known = new Recent(expected);
  }

  share<T extends Term>(term: T): T;
  share(term: Term): Term {
    if (term.kind !== "node" && term.kind !== "int") return term;
    const key = keyOf(term);
    // What a `def` stands for is shared already, and may be far larger as a tree.
    let twin = this.known.find(key, term, isTwin);
    if (twin !== undefined) return twin;

    let own = term;
    if (term.kind === "node") {
      let args: Term[] | undefined;
      for (let i = 0; i < term.args.length; i++) {
        const arg = this.share(term.args[i]);
        if (arg !== term.args[i]) (args ??= term.args.slice())[i] = arg;
      }
      if (args !== undefined) {
        own = node(term.operator, args);
        twin = this.known.find(key, own, isTwin);
      }
    }
    if (twin === undefined) {
      this.distinct += own.kind === "node" && own.args.length > 8 ? own.args.length : 1;
    }
    return twin ?? this.known.add(key, own);
  }
}

/** The kernel's hash leaves names out, so that `x + 1` and `y + 1` would always compete. */
function keyOf(term: Term): number {
  let key = term.hash;
  if (term.kind !== "node") return key;
  for (const arg of term.args) if (arg.kind === "name") key = keyOfText(arg.text, key);
  return key;
}

function isTwin(a: Term, b: Term): boolean {
  if (a.kind === "int") return b.kind === "int" && a.value === b.value;
  if (a.kind !== "node" || b.kind !== "node") return false;
  if (a.operator !== b.operator || a.args.length !== b.args.length) return false;
  for (let i = 0; i < a.args.length; i++) if (a.args[i] !== b.args[i]) return false;
  return true;
}
