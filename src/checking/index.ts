export * from "./check-file.js";
export * from "./display.js";
export type { LanguageChoice } from "./open-file.js";
export * from "./query.js";
export * from "./summary.js";
export * from "./running.js";
