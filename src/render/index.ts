export * from "./derivation.js";
export * from "./document.js";
export { ruleFigure } from "./figure.js";
export { outline } from "./grammar.js";
export * from "./html.js";
export * from "./latex.js";
export * from "./markdown.js";
export { drawFigure } from "./text-figure.js";
export { columns, textLines } from "./text.js";
