/**
 * Partial credit: the share of a model solution's steps that a tree makes rightly, in their places.
 * Each step of the model can be earned once, and a step that it lacks earns nothing, so neither
 * more nodes nor a longer way round can raise the share.
 */
import type { Diagnostic } from "../../checking/diagnostic.js";
import { type AnyDerivation, type Judgment, equal, postorder } from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { type WrittenNode, ruleKey } from "../../notation/index.js";
import { TermMap } from "../../search/index.js";
import { asksTheSame } from "./goals.js";

/** The number of `model`'s steps that `root` earns. `diagnostics` are what checking it gave. */
export function stepsEarned(
  language: Language,
  model: AnyDerivation,
  root: WrittenNode,
  diagnostics: readonly Diagnostic[],
): number {
  const faulted = new Set(diagnostics.map(({ start }) => start));
  const isRight = (node: WrittenNode): boolean =>
    !faulted.has(node.start) &&
    node.rule !== undefined &&
    [node, ...node.premises].every(({ judgment }) => judgment?.ground);
  const derived = new Set<WrittenNode>();
  for (const node of postorder(root)) {
    if (isRight(node) && node.premises.every((it) => derived.has(it))) derived.add(node);
  }
  const shortcuts = shortcutsIn(root);

  let earned = 0;
  const pairs: (readonly [WrittenNode, AnyDerivation])[] = [[root, model]];
  for (const [written, step] of pairs) {
    const node = shortcuts.get(written) ?? written;
    if (node.judgment && derived.has(node) && equal(node.judgment, step.conclusion)) {
      earned += step.size;
    } else if (isRight(node) && isSameStep(language, node, step)) {
      earned++;
      step.premises.forEach((premise, i) => pairs.push([node.premises[i], premise]));
    } else {
      // Above a wrong step, work on a premise that the model needs still counts.
      const unclaimed = [...node.premises];
      for (const premise of step.premises) {
        const i = unclaimed.findIndex(
          ({ judgment }) => judgment && asksTheSame(language, judgment, premise.conclusion),
        );
        if (i >= 0) pairs.push([unclaimed.splice(i, 1)[0], premise]);
      }
    }
  }
  return earned;
}

function isSameStep(language: Language, node: WrittenNode, step: AnyDerivation): boolean {
  const written = node.rule ?? "";
  const aliases = [...(language.notation.table.aliases ?? [])];
  const names = [
    step.rule,
    ...aliases.flatMap(([alias, rule]) => (rule === step.rule ? alias : [])),
  ];
  return (
    node.premises.length === step.premises.length &&
    names.some((name) => ruleKey(name) === ruleKey(written))
  );
}

/** For a node whose judgment comes back above it, the last node with that judgment. */
function shortcutsIn(root: WrittenNode): Map<WrittenNode, WrittenNode> {
  const nodes = postorder(root);
  const shortcuts = new Map<WrittenNode, WrittenNode>();
  const latest = new TermMap<{ index: number }>();
  // In postorder, the nodes above a node are those from `firstAbove` up to it.
  const firstAbove = new Map<WrittenNode | undefined, number>();
  for (const [index, node] of nodes.entries()) {
    const first = firstAbove.get(node.premises.at(0)) ?? index;
    firstAbove.set(node, first);
    const judgment: Judgment | undefined = node.judgment?.ground ? node.judgment : undefined;
    const seen = judgment && latest.get(judgment);
    if (seen === undefined) {
      if (judgment) latest.add(judgment, { index });
      continue;
    }
    const again = nodes[seen.index];
    if (seen.index >= first) shortcuts.set(node, shortcuts.get(again) ?? again);
    seen.index = index;
  }
  return shortcuts;
}
