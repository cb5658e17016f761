/** The page's end of a worker, which it replaces when a question takes too long. */
import * as E from "fp-ts/lib/Either.js";
import type { Kind, Questions, Reply, Request } from "../protocol.js";
import type { PageData } from "../settings.js";

const LONGEST_SECONDS = 10;
/** How long a question that is no longer wanted may go on, since a new worker takes time too. */
const GRACE_MS = 500;

export class Checker {
  private readonly url: string;
  private worker: Worker | undefined;
  private asked = 0;
  private idle: Promise<unknown> = Promise.resolve();
  private hurry: (() => void) | undefined;

  constructor(private readonly data: PageData) {
    this.url = URL.createObjectURL(new Blob([data.worker], { type: "text/javascript" }));
  }

  /** Gives nothing if another question is asked before the answer comes. */
  async ask<K extends Kind>(kind: K, question: Questions[K]): Promise<Reply<K> | undefined> {
    const turn = this.cancel();
    const request = { settings: this.data.settings, kind, question };
    const reply = this.idle.then(() => (turn === this.asked ? this.run(request) : undefined));
    this.idle = reply;
    const found = await reply;
    return turn === this.asked ? found : undefined;
  }

  cancel(): number {
    this.hurry?.();
    return ++this.asked;
  }

  private run<K extends Kind>(request: Request<K>): Promise<Reply<K>> {
    return new Promise((resolve) => {
      const finish = (reply: Reply<K>): void => {
        timers.forEach(clearTimeout);
        this.hurry = undefined;
        resolve(reply);
      };
      const abandon = (why: string): void => {
        this.worker?.terminate();
        this.worker = undefined;
        finish(E.left(why));
      };
      const tooLong = (): void => abandon(`this was cut off after ${LONGEST_SECONDS} seconds`);
      const timers = [setTimeout(tooLong, LONGEST_SECONDS * 1000)];
      this.hurry = () => timers.push(setTimeout(tooLong, GRACE_MS));
      try {
        const worker = (this.worker ??= new Worker(this.url));
        worker.onmessage = ({ data }: MessageEvent<Reply<K>>) => finish(data);
        worker.onerror = () => abandon("the checker cannot run in this browser, or on this site");
        worker.postMessage(request);
      } catch (error) {
        abandon(`the checker cannot start: ${String(error)}`);
      }
    });
  }
}
