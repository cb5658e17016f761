/** The CodeMirror editor. */
import { isolateHistory, redo, undo } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic as Mark, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { minimalSetup } from "codemirror";
import type { Diagnostic } from "../../checking/diagnostic.js";
import { explained } from "./messages.js";

export interface EditorEvents {
  readonly changed: () => void;
  readonly moved: () => void;
  /** The student asks for the menu of the step at the cursor. */
  readonly chosen: () => void;
}

const colours = new MatchDecorator({
  regexp:
    /(?<comment>\/\/.*|\(\*.*?\*\))|(?<keyword>^(?:language|exercise|def)\b)|\bby +[^\s;{}]+/g,
  decoration: ({ groups }) =>
    Decoration.mark({ class: groups?.comment ? "comment" : groups?.keyword ? "keyword" : "by" }),
});

/** A wrapped line goes on further in than it starts, so that the tree keeps its shape. */
const hangingIndent = new MatchDecorator({
  regexp: /^ *(?=\S)./g,
  decorate(add, from, to) {
    const style = `--hang: ${Math.min(to - from, 24) + 3}ch`;
    add(from, from, Decoration.line({ attributes: { style } }));
  },
});

function decorating(decorator: MatchDecorator): Extension {
  const create = (view: EditorView): { marks: DecorationSet; update(it: ViewUpdate): void } => ({
    marks: decorator.createDeco(view),
    update(update) {
      if (update.docChanged || update.viewportChanged) this.marks = decorator.createDeco(view);
    },
  });
  return ViewPlugin.define(create, { decorations: ({ marks }) => marks });
}

export class Editor {
  private readonly view: EditorView;

  constructor(parent: Element, doc: string, events: EditorEvents) {
    const choose = (): boolean => {
      events.chosen();
      return true;
    };
    const extensions = [
      minimalSetup,
      lineNumbers(),
      lintGutter(),
      bracketMatching(),
      decorating(colours),
      decorating(hangingIndent),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Derivation as text" }),
      EditorState.languageData.of(() => [{ commentTokens: { line: "//" } }]),
      Prec.high(keymap.of([{ key: "Mod-Enter", run: choose }, ...lintKeymap])),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) events.changed();
        else if (selectionSet) events.moved();
      }),
    ];
    this.view = new EditorView({ parent, doc, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** It is one step of the history, and touches only the part that differs. */
  replace(text: string, cursor: number): void {
    const old = this.text;
    const shortest = Math.min(old.length, text.length);
    let [from, tail] = [0, 0];
    while (from < shortest && old[from] === text[from]) from++;
    while (from + tail < shortest && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.view.dispatch({
      changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) },
      annotations: isolateHistory.of("full"),
    });
    this.moveTo(cursor);
  }

  /** It scrolls the editor and not the page, which on a phone may be showing the tree. */
  moveTo(offset: number): void {
    const { state, scrollDOM } = this.view;
    const anchor = Math.min(offset, state.doc.length);
    this.view.dispatch({ selection: { anchor } });
    const { top, bottom } = this.view.lineBlockAt(anchor);
    const { scrollTop, clientHeight } = scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight) {
      scrollDOM.scrollTop = top - clientHeight / 3;
    }
  }

  focus(): void {
    this.view.focus();
    this.view.dispatch({ scrollIntoView: true });
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  lineOf(offset: number): number {
    const { doc } = this.view.state;
    return doc.lineAt(Math.min(offset, doc.length)).number;
  }

  mark(faults: readonly Diagnostic[]): void {
    const { state } = this.view;
    const marks = faults.map((fault): Mark => ({
      from: Math.min(fault.start, state.doc.length),
      to: Math.min(fault.end, state.doc.length),
      severity: "error",
      message: fault.message,
      renderMessage: () => explained(fault),
    }));
    // The messages below may have grown over the line that is being typed.
    this.view.dispatch(setDiagnostics(state, marks), { scrollIntoView: this.view.hasFocus });
  }
}
