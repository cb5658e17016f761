/** A button for each exercise, or else for each tree, that shows how it stands. */
import { count } from "../../notation/wording.js";
import type { Analysis, ExerciseStatus } from "../protocol.js";
import { type Child, button, h } from "./dom.js";

type Status = ExerciseStatus["status"];

const MARKS: Readonly<Record<Status, readonly [sign: string, words: string]>> = {
  valid: ["✓", "done"],
  incomplete: ["○", "unfinished"],
  wrong: ["✗", "wrong"],
  unreadable: ["✗", "unreadable"],
  answered: ["●", "answered"],
  missing: ["–", "not in your text"],
};

export interface TabEvents {
  readonly chosen: (tree: number) => void;
  /** An exercise that no tree answers is chosen. */
  readonly missed: (exercise: ExerciseStatus) => void;
}

/** What the tree that is shown is an answer to. */
export function caption({ exercises }: Analysis, shown: number): string {
  const exercise = exercises.find(({ tree }) => tree === shown);
  if (exercise === undefined) {
    return exercises.length > 0 ? "No exercise asks for this judgment." : "";
  }
  const { name, points, status, reason = MARKS[status][1] } = exercise;
  return `Exercise ${name}, ${count(points, "point")}: ${reason}`;
}

export function tabs({ exercises, trees }: Analysis, shown: number, events: TabEvents): Child[] {
  const tab = (
    kind: string,
    name: string,
    status: Status,
    tree: number | undefined,
    choose: () => void,
  ): Child => {
    const [sign, words] = MARKS[status];
    const label = `${kind} ${name}: ${words}`;
    const attributes = {
      "aria-label": label,
      title: label,
      "aria-current": String(tree === shown),
    };
    return button([h("b", {}, sign), name], choose, { class: status, ...attributes });
  };
  if (exercises.length === 0) {
    return trees.map(({ verdict }, i) =>
      tab("Tree", `${i + 1}`, verdict, i, () => events.chosen(i)),
    );
  }
  const done = exercises.filter(({ status }) => status === "valid" || status === "answered");
  return [
    ...exercises.map((it) =>
      tab("Exercise", it.name, it.status, it.tree, () =>
        it.tree === undefined ? events.missed(it) : events.chosen(it.tree),
      ),
    ),
    h("span", { class: "score" }, `${done.length} of ${exercises.length} done`),
  ];
}
