/** Bar charts, as SVG within the page. */
import { type Chart, chartAsProse } from "./document.js";
import { element, escape } from "./html-text.js";

/** In pixels. */
const BARS = { height: 70, top: 16, left: 4 };
const LETTER = 6.2;
const LONGEST_LABEL = 28;

export function chartAsHtml(chart: Chart): string {
  const { title, bars, isHistogram } = chart;
  const longest = bars.reduce((most, [label]) => Math.max(most, label.length), 0);
  const most = bars.reduce((sofar, [, count]) => Math.max(sofar, count), 1);
  const labelWidth = LETTER * Math.min(longest, LONGEST_LABEL);
  const pitch = Math.max(26, LETTER * String(most).length + 4, isHistogram ? labelWidth + 10 : 0);
  // The names of rules slant, down and to the left.
  const slant = isHistogram ? 0 : 0.71 * labelWidth;
  const [left, foot] = [Math.max(BARS.left, slant - pitch / 2), BARS.top + BARS.height];

  const columns = bars.map(([label, count], i) => {
    const height = count === 0 ? 0 : Math.max(1, Math.round((BARS.height * count) / most));
    const name = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
    const place: Record<string, string | number> = isHistogram
      ? { y: 14 }
      : { class: "slanted", transform: "translate(3 10) rotate(-45)" };
    const content = [
      element("rect", "", { x: 2 - pitch / 2, y: -height, width: pitch - 4, height }),
      element("text", String(count), { y: -height - 4 }),
      element("text", escape(name), place),
    ];
    return element("g", content.join(""), {
      transform: `translate(${Math.round(left + pitch * (i + 0.5))} ${foot})`,
      ...(count === 0 && !isHistogram ? { class: "never" } : {}),
    });
  });
  const width = Math.ceil(left + pitch * bars.length + BARS.left);
  const height = Math.ceil(foot + 20 + slant);
  const axis = element("path", "", { d: `M${Math.round(left)} ${foot}.5H${width - BARS.left}` });
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  const svg = element("svg", axis + columns.join(""), {
    ...size,
    role: "img",
    "aria-label": chartAsProse(chart),
  });
  return element("figure", element("figcaption", escape(title)) + svg);
}
