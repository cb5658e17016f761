/** Steps that would be right but for one demand of their rule, and that the kernel refuses. */
import { inhabits, instantiate, metasIn, objection, unmetAtRoot } from "../../src/kernel/index.js";
import { autoMutants } from "../../src/languages/auto-mutants.js";
import { pick } from "../../src/search/index.js";
import { holds, isWellSorted, readings } from "./reference.js";
import { confusion, slip, slipAt } from "./slips.js";

/**
 * Each place of each premise, each side condition, and each condition on whole judgments.
 * `attempt` tries once to make a near miss, from the valid steps of `corpus`.
 */
export function demandsOf(corpus) {
  const { language } = corpus;
  const ofRules = autoMutants(language).flatMap((mutant) => {
    const [, lacks] = /-no-(premise|condition)-\d+$/.exec(mutant.id) ?? [];
    if (lacks === undefined) return [];
    const [[tag, changed]] = Object.entries(mutant.rules);
    const [[rule, lacking]] = Object.entries(changed);
    const part = lacks === "premise" ? "premises" : "where";
    const dropped = (clause, without) => clause[part].filter((it) => !without[part].includes(it));
    const instances = corpus.clauses
      .filter((it) => it.relation.tag === tag && it.rule === rule)
      .flatMap(({ found }) => found)
      .flatMap((step) =>
        readings(step.system, step).map((reading) => {
          const without = lacking.clausesFor(step.conclusion)[reading.index];
          return { step, ...reading, dropped: dropped(reading.clause, without) };
        }),
      )
      .filter((it) => it.dropped.length > 0);
    const demand = (name, miss) => ({
      name,
      attempt: (dice) => instances.length > 0 && refused(miss(dice, pick(dice, instances))),
    });

    const name = mutant.mistake.replace(/ lacks its \w+/, ":");
    if (lacks === "condition") return [demand(name, breakingCondition)];
    const [premise] = language.rules[tag][rule].shown.flatMap((clause, i) =>
      dropped(clause, lacking.shown[i]),
    );
    return premise.args.map((_, place) =>
      demand(`${name}, place ${place + 1}`, (dice, it) => missingPremise(dice, it, place)),
    );
  });
  const ofJudgments = [...(language.wellFormed ?? []), ...(language.atRoot ?? [])].map((it) => ({
    name: it.tag,
    attempt: (dice) => illFormed(dice, corpus, it),
  }));
  return [...ofRules, ...ofJudgments];
}

/** A step whose premises are left open. */
function stepTo(system, rule, [conclusion, ...claims]) {
  const premises = claims.map((claim) => ({ conclusion: claim, rule: "?", premises: [] }));
  return { system, rule, conclusion, premises };
}

function judgmentsOf(step) {
  return [step, ...step.premises].map((it) => it.conclusion);
}

/** `step`, if its rule refuses it, and not just the grammar. */
function refused(step) {
  if (!step) return undefined;
  const [conclusion, ...claims] = judgmentsOf(step);
  return objection(step.system, step.rule, conclusion, claims)?.reason === "mismatch" && step;
}

function missingPremise(dice, { step, clause, dropped }, place) {
  const judgments = judgmentsOf(step);
  const at = 1 + clause.premises.indexOf(pick(dice, dropped));
  const slipped = slipAt(dice, step.system, judgments[at], place, judgments);
  return slipped && stepTo(step.system, step.rule, judgments.with(at, slipped));
}

function breakingCondition(dice, instance) {
  const { step, dropped } = instance;
  const { call, result } = pick(dice, dropped);
  const { θ, slipped } = underSlips(dice, instance, [...metasIn(call), ...metasIn(result)]) ?? {};
  return slipped && !dropped.every((it) => holds(step.system, it, θ)) && slipped;
}

/** A step that follows its rule, to a judgment that does not meet `predicate`. */
function illFormed(dice, corpus, predicate) {
  const step = pick(dice, pick(dice, corpus.clauses).found);
  if (step === undefined) return undefined;
  const [{ clause, θ }] = readings(step.system, step);
  const { slipped } = underSlips(dice, { step, clause, θ, dropped: [] }, clause.metas) ?? {};
  return slipped && unmetAtRoot(step.system, slipped.conclusion) === predicate && slipped;
}

/** The clause with slips in the values of `metas`, if its conditions hold but for those `dropped`. */
function underSlips(dice, { step, clause, θ: valid, dropped }, metas) {
  const { system } = step;
  const nearby = judgmentsOf(step);
  const isSorted = (θ) =>
    clause.metas.every(({ index, sort }) => θ[index] && inhabits(θ[index], sort));
  let θ = [...valid];
  for (let slips = dice.nextInt(1, 3); slips > 0 && isSorted(θ); slips--) {
    if (metas.length === 0 || dice.nextInt(0, 2) === 0) θ = θ.map(confusion(dice, nearby));
    else {
      const { index, sort } = pick(dice, metas);
      θ[index] = slip(dice, θ[index], sort, nearby) ?? θ[index];
    }
  }
  const kept = clause.where.filter((it) => !dropped.includes(it));
  for (const { call, result } of kept) {
    if (isSorted(θ) && !holds(system, { call, result }, θ))
      assign(result, instantiate(system, call, θ), θ);
  }
  if (!isSorted(θ) || !kept.every((it) => holds(system, it, θ))) return undefined;

  const judgments = [clause.conclusion, ...clause.premises].map((it) => instantiate(system, it, θ));
  if (!judgments.every((it) => isWellSorted(system, it))) return undefined;
  return { θ, slipped: stepTo(system, step.rule, judgments) };
}

/** Gives the metavariables of `pattern` the parts of `value` that stand in their places. */
function assign(pattern, value, θ) {
  if (pattern.kind === "meta") θ[pattern.index] = value;
  if (pattern.kind !== "node" || pattern.args.length !== value.args?.length) return;
  pattern.args.forEach((arg, i) => assign(arg, value.args[i], θ));
}
