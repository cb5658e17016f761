import type { Usage } from "../setup.js";

export const courseCommands: Usage = () => undefined;
