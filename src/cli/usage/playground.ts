import type { Usage } from "../setup.js";

export const playgroundCommand: Usage = () => undefined;
