/** The worker. All checking happens here, so that the page can cut it off. */
import * as E from "fp-ts/lib/Either.js";
import type { Request } from "../protocol.js";
import { type Service, serviceFor } from "./service.js";

let service: Service | undefined;

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    service ??= serviceFor(data.settings);
    postMessage(service(data.kind, data.question));
  } catch (error) {
    const why = error instanceof Error ? error.message : String(error);
    postMessage(E.left(`the checker stopped: ${why}`));
  }
});
