import type { Command } from "commander";
import type { Shelf } from "../rules/shelf.js";
import type { Theorem } from "../testing/index.js";
import type { Status } from "./status.js";

export interface Setup {
  readonly version: string;
  /** The program itself, for more threads to run. */
  readonly entry: URL;
  readonly shelf: Shelf;
  readonly loadTheorems: () => Promise<readonly Theorem[]>;
}

/** Declares some commands on `vdash`. Each hands its exit status to `finish`. */
export type Usage = (vdash: Command, setup: Setup, finish: (status: Status) => void) => void;
