import { SingleBar } from "cli-progress";

const STEPS = 1000;

/** A bar on standard error, which shows only in a terminal. */
export class Progress {
  private readonly bar = new SingleBar({
    format: "{bar} {percentage}%  {label}",
    barsize: 30,
    clearOnComplete: true,
    linewrap: true,
    barCompleteChar: "█",
    barIncompleteChar: "░",
  });
  private readonly done: number[];
  private isShown = false;

  constructor(tasks: number) {
    this.done = Array.from({ length: tasks }, () => 0);
  }

  /** `share` of the task with that index is done. */
  update(task: number, share: number, label: string): void {
    this.done[task] = share;
    const overall = Math.floor((STEPS * this.done.reduce((a, b) => a + b)) / this.done.length);
    if (this.isShown) this.bar.update(overall, { label });
    else this.bar.start(STEPS, overall, { label });
    this.isShown = true;
  }

  /** Takes the bar down until the next update, so that results can be printed. */
  hide(): void {
    if (this.isShown) this.bar.stop();
    this.isShown = false;
  }
}
