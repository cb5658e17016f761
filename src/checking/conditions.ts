/** Words for a side condition that fails, whether a student or the search met it. */
import {
  type Call,
  type Condition,
  type Judgment,
  type Metafunction,
  type Term,
  call,
  equals,
  subterms,
  truth,
} from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import { Printer, quote } from "../notation/index.js";

/** Why `instance`, a condition with its metavariables filled in, does not hold. */
export function whyNot(printer: Printer, instance: Condition, computed: Term | undefined): string {
  const { call, result } = instance;
  const show = (term: Term): string => quote(printer.print(term));
  if (computed !== undefined) return `expected ${show(computed)}, found ${show(result)}`;
  // An argument that is still a call has no result itself, and that is the cause.
  const inner = undefinedCall(...call.args);
  if (inner !== undefined) return whyNot(printer, equals(inner, result), undefined);
  const form = printer.notation.formOf(call.fn);
  const { otherwise } = form;
  const complaint = form.complaint?.(call.args, show);
  if (complaint !== undefined) return complaint;
  if (otherwise !== undefined) {
    return otherwise.replace(/#(\d)/g, (_, digit: string) => show(call.args[Number(digit) - 1]));
  }
  return `${show(call)} ${result === truth ? "does not hold" : "is not defined"}`;
}

/** A call within instantiated `terms` that has all its arguments, and so must have no result. */
export function undefinedCall(...terms: Term[]): Call | undefined {
  const calls = terms.flatMap(subterms).filter((part) => part.kind === "call");
  return calls.find(({ args }) => args.every((arg) => arg.ground));
}

/** Why `judgment` does not meet a predicate on whole judgments. */
export function whyUnmet(
  { notation }: Language,
  predicate: Metafunction,
  judgment: Judgment,
): string {
  return whyNot(new Printer(notation), equals(call(predicate, [judgment]), truth), undefined);
}
