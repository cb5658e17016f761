/** Words for a side condition that fails, whether a student or the search met it. */
import { type Condition, type Term, truth } from "../kernel/index.js";
import { type Printer, quote } from "../notation/index.js";

/** Why `instance`, a condition with its metavariables filled in, does not hold. */
export function whyNot(printer: Printer, instance: Condition, computed: Term | undefined): string {
  const { call, result } = instance;
  const show = (term: Term): string => quote(printer.print(term));
  if (computed !== undefined) return `expected ${show(computed)}, found ${show(result)}`;
  const { otherwise } = printer.notation.formOf(call.fn);
  if (otherwise !== undefined) {
    return otherwise.replace(/#(\d)/g, (_, digit: string) => show(call.args[Number(digit) - 1]));
  }
  return `${show(call)} ${result === truth ? "does not hold" : "is not defined"}`;
}
