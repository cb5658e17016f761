import { type Alternative, type Sort, leaves } from "../../kernel/index.js";

/** Whether every form of `narrow` is a form of `wide`. */
export function isSubsort(narrow: Sort, wide: Sort, assumed: readonly Sort[][] = []): boolean {
  if (narrow === wide || assumed.some(([a, b]) => a === narrow && b === wide)) return true;
  const within = (a: Sort, b: Sort): boolean => isSubsort(a, b, [...assumed, [narrow, wide]]);
  const covers = (a: Alternative, b: Alternative): boolean => {
    if (a.kind === "integers" && b.kind === "integers") return b.signed || !a.signed;
    if (a.kind === "production" && b.kind === "production") {
      return a.operator === b.operator && a.sorts.every((sort, i) => within(sort, b.sorts[i]));
    }
    if (a.kind === "collection" && b.kind === "collection") {
      return a.operator === b.operator && within(a.item, b.item);
    }
    return a === b;
  };
  const forms = leaves(narrow);
  return forms.length > 0 && forms.every((a) => leaves(wide).some((b) => covers(a, b)));
}
