/** Runs a theorem's proof on a user's own input, and sets out what it did. */
import * as E from "fp-ts/lib/Either.js";
import { type NoAnswer, decide } from "../checking/index.js";
import { type AnyDerivation, type Term, postorder, typedAs } from "../kernel/index.js";
import {
  Printer,
  type ReadError,
  type Style,
  assuming,
  parseJudgment,
  parseProgram,
  phraseIn,
  splitPreamble,
} from "../notation/index.js";
import { type Block, type OutlineLine, heading, paragraph, runBlock } from "../render/index.js";
import { GaveUp } from "../search/index.js";
import {
  type Case,
  type Finder,
  type ProofStep,
  type Reader,
  Refutation,
  type Row,
  type Scene,
  type Theorem,
  traced,
} from "../testing/index.js";

export interface Explanation {
  readonly blocks: readonly Block[];
  /** Whether the proof went through. */
  readonly succeeded: boolean;
}

/** In plain text, a tree with a wider judgment than this reads better one node to a line. */
const WIDEST_IN_A_TREE = 48;

class NoInput extends Error {
  constructor(readonly reason: NoAnswer) {
    super(reason.kind);
  }
}

/** `declared` is what the preamble of the input declares. */
const finderUnder = (declared: readonly Term[]): Finder => ({
  find(language, goal) {
    const system = assuming(language, declared);
    const found = decide(system, goal);
    if (E.isLeft(found)) throw new NoInput(found.left);
    return typedAs(system, goal, found.right);
  },
  attempt(language, goal) {
    const system = assuming(language, declared);
    const found = decide(system, goal);
    return E.isRight(found) ? typedAs(system, goal, found.right) : undefined;
  },
});

export function explain(
  theorem: Theorem,
  reader: Reader<Case>,
  text: string,
  style: Style,
): E.Either<NoAnswer, Explanation> {
  const subject = read(theorem, text);
  if (E.isLeft(subject)) return E.left({ kind: "unreadable", error: subject.left });
  try {
    const tried = reader.read(subject.right.term, finderUnder(subject.right.declared));
    if (tried !== undefined) return E.right(new Narrator(theorem, style).narrate(tried));
    const message = `${theorem.id} takes ${reader.takes}`;
    return E.left({ kind: "unreadable", error: { start: 0, end: text.length, message } });
  } catch (error) {
    if (error instanceof NoInput) return E.left(error.reason);
    if (error instanceof GaveUp) {
      return E.left({ kind: "gave-up", lines: [`gave up: ${error.message}`] });
    }
    throw error;
  }
}

interface Subject {
  readonly term: Term;
  readonly declared: readonly Term[];
}

/** A judgment or a program of one of the theorem's languages; or the reading that got furthest. */
function read({ languages }: Theorem, text: string): E.Either<ReadError, Subject> {
  const code = phraseIn(text);
  if (E.isLeft(code)) return code;
  const readings = languages.flatMap(({ notation, evaluation }): E.Either<ReadError, Subject>[] => {
    const split = splitPreamble(notation, code.right);
    if (E.isLeft(split)) return [split];
    const { items: declared, rest } = split.right;
    return [
      parseJudgment(notation, rest, { hints: "kept" }),
      parseProgram(notation, evaluation?.programs ?? [], rest),
    ].map(E.map((term: Term) => ({ term, declared })));
  });
  return readings.reduce((best, next) =>
    E.isLeft(best) && (E.isRight(next) || next.left.start > best.left.start) ? next : best,
  );
}

class Narrator {
  constructor(
    private readonly theorem: Theorem,
    private readonly style: Style,
  ) {}

  narrate({ input, trial, run, tell }: Case): Explanation {
    const { id, place, statement } = this.theorem;
    const faults: string[] = [];
    const steps = traced(() => {
      try {
        run();
      } catch (error) {
        if (!(error instanceof Refutation)) throw error;
        faults.push(`The claim fails on this input: ${error.message}.`);
      }
    });
    if (trial.gap !== undefined) faults.push(`The proof has a gap on this input: ${trial.gap}.`);
    const scenes = tell();
    let body = scenes?.flatMap((scene) => this.scene(scene));
    if (trial.rows.length > 0) body ??= [this.sideBySide(trial.rows)];
    const blocks: Block[] = [
      heading(1, `${id} (${place})`),
      paragraph(statement),
      ...(body ?? this.inAndOut(input.given, steps, trial.concluded)),
      paragraph(faults.at(0) ?? "The kernel has checked every step of these."),
    ];
    return { blocks, succeeded: faults.length === 0 && !scenes?.some((it) => it.isDeadEnd) };
  }

  private scene({ title, text, derivation, run }: Scene): Block[] {
    return [
      heading(2, title),
      paragraph(text),
      ...(derivation ? [this.drawn(derivation)] : []),
      ...(run && run.length > 0 ? [runBlock(this.printerFor(run[0]).notation, run)] : []),
    ];
  }

  private sideBySide(rows: readonly Row[]): Block {
    return {
      kind: "runs",
      runs: this.theorem.languages.map(({ name, notation }) => ({ title: name, notation })),
      rows,
    };
  }

  private inAndOut(
    given: readonly AnyDerivation[],
    steps: readonly ProofStep[],
    concluded: readonly AnyDerivation[],
  ): Block[] {
    const lines = this.caseLines(steps);
    return [
      heading(2, "Going in"),
      ...given.map((derivation) => this.drawn(derivation)),
      heading(2, "The cases taken"),
      lines.length > 0 ? { kind: "outline", lines } : paragraph("None was needed."),
      heading(2, "Coming out"),
      ...concluded.map((derivation) => this.drawn(derivation)),
    ];
  }

  /** A case opens before the cases within it, and says what it gives after them. */
  private caseLines(steps: readonly ProofStep[]): OutlineLine[] {
    const lines: OutlineLine[] = [];
    const open: ProofStep[] = [];
    const say = ({ depth }: ProofStep, words: string, about: AnyDerivation): void => {
      const { notation } = this.printerFor(about);
      lines.push({ depth, words, notation, judgment: about.conclusion });
    };
    const closeDownTo = (depth: number): void => {
      for (const step of open.splice(depth).reverse()) {
        // The first two say what became of the term. The rest repeat a whole store.
        step.gives.slice(0, 2).forEach((it, i) => say(step, i === 0 ? "  gives" : "  and  ", it));
      }
    };
    for (const step of steps) {
      closeDownTo(step.depth);
      if (typeof step.by === "string") {
        for (const it of step.gives.slice(0, 1)) say(step, `by ${step.by}:`, it);
      } else {
        say(step, `case ${step.by.rule}:`, step.by);
        open.push(step);
      }
    }
    closeDownTo(0);
    return lines;
  }

  private drawn(root: AnyDerivation): Block {
    const { notation } = this.printerFor(root);
    const isNarrow = postorder(root).every((it) => this.judgment(it).length <= WIDEST_IN_A_TREE);
    return { kind: "derivation", notation, root, isTooWideForText: !isNarrow };
  }

  private judgment(derivation: AnyDerivation): string {
    return this.printerFor(derivation).print(derivation.conclusion);
  }

  private printerFor({ system }: AnyDerivation): Printer {
    const { notation } =
      this.theorem.languages.find(({ name }) => name === system.name) ?? this.theorem.language;
    return new Printer(notation, this.style);
  }
}
