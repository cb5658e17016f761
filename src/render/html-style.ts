import { WIDEST_JUDGMENT } from "./html-figures.js";

export const STYLESHEET = `
:root { color-scheme: light dark; --faint: #8882; --line: #8885; --accent: #3b78c4; --alarm: #d6402f; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid var(--line); }
h4 { margin: 2rem 0 0.5rem; }
h1, h2, h3, h4 { line-height: 1.25; break-after: avoid; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
code, pre, .proof, .tree, .where ul { font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace; font-size: 0.875em; }
sub { line-height: 0; }
pre { padding: 0.75rem; background: var(--faint); white-space: pre-wrap; }
nav ul { columns: 2 24rem; }

.table { overflow-x: auto; margin: 1rem 0; }
table { border-collapse: collapse; font-size: 0.95em; }
th, td { padding: 0.15rem 1.2rem 0.15rem 0; text-align: left; vertical-align: baseline; border-bottom: 1px solid var(--line); }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.grammar td, .listing td { border: 0; }
.grammar td:nth-child(-n + 2) { white-space: nowrap; }
.grammar td:nth-child(2) { padding-right: 0.6rem; text-align: right; }
.grammar span { display: inline-block; }
.listing code { white-space: pre-wrap; }
.runs { width: 100%; table-layout: fixed; }
.runs small { display: block; opacity: 0.75; }

.premises { display: flex; justify-content: center; align-items: end; gap: 0 3ch; min-height: 0.7em; }
.conclusion { border-top: 1px solid; text-align: center; padding: 0.05em 0.2em; }
.rule { font-family: system-ui, sans-serif; font-size: 0.9em; white-space: nowrap; }

.figures { display: flex; flex-wrap: wrap; justify-content: space-evenly; align-items: end; gap: 1.75rem 3rem; margin: 1.5rem 0; }
.clause { display: flex; flex-wrap: wrap; justify-content: center; align-items: end; column-gap: 1rem; break-inside: avoid; }
.tree { display: grid; grid-template-columns: auto auto; }
.tree .premises { flex-wrap: wrap; }
.tree .conclusion { grid-area: 2 / 1; }
.tree .rule { grid-area: 2 / 2; margin: -0.75em 0 0 0.4em; }
.conditions { font-size: 0.9em; margin: 0.3em 0 0.75em; }

.proof { display: flex; align-items: end; gap: 2ch; margin: 1rem 0; padding: 0.75em 0 0.25em; overflow-x: auto; break-inside: avoid; }
.proof:target { background: var(--faint); }
.proof > *, .step .premises > * { flex: none; }
.step { display: flex; flex-direction: column-reverse; }
.step .conclusion { position: relative; display: block; box-sizing: border-box; width: max-content; min-width: 100%; max-width: ${WIDEST_JUDGMENT + 1}ch; }
.step .rule { position: absolute; left: 100%; top: -0.8em; padding-left: 0.4em; }
.step summary { cursor: pointer; }
.step summary::-webkit-details-marker { display: none; }
.step summary:hover { background: var(--faint); }
.step details:not([open]) + .premises { display: none; }
.step details:not([open])::before { content: "⋮"; display: block; text-align: center; color: var(--accent); }
.step summary .rule::after { content: " ▾"; color: var(--accent); }
.step details:not([open]) .rule::after { content: " ▸"; }
.outline { margin: 1rem 0; padding-left: 4em; text-indent: -4em; }
.named { font-weight: bold; }
.where ul { list-style: none; margin: 0.25rem 0 1.5rem; padding-left: 7ch; text-indent: -5ch; }

.charts { display: flex; flex-wrap: wrap; gap: 0.5rem 3rem; }
figure { margin: 0; max-width: 100%; overflow-x: auto; break-inside: avoid; }
figcaption { font-size: 0.85em; font-weight: 600; }
svg { font-size: 11px; fill: currentColor; text-anchor: middle; }
svg rect { fill: var(--accent); }
svg path { stroke: var(--line); }
svg .slanted { text-anchor: end; }
svg .never { fill: var(--alarm); font-weight: bold; }

@media print {
  body { font-size: 10px; max-width: none; margin: 0; }
  .step summary .rule::after { content: none; }
  svg { max-width: 100%; height: auto; }
}`;
