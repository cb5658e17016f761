/** What programs and stored files rely on. A snapshot here may grow, and may never lose a line. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { languageNames } from "../bin/library.js";
import { readAssignment } from "../src/course/grading/assignment.js";
import { Source } from "../src/notation/index.js";
import { right, root, vdash } from "./helpers.js";

it("the library exports these functions and types", () => {
  const entry = join(root, "bin/library.ts");
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, strict: true });
  const checker = program.getTypeChecker();
  const { NoTruncation, InTypeAlias } = ts.TypeFormatFlags;
  const spelled = (type, flags = 0) => checker.typeToString(type, undefined, NoTruncation | flags);
  const member = (it) => `${it.name}: ${spelled(checker.getTypeOfSymbol(it))}`;

  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((it) => (it.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(it) : it));
  const lines = exported.flatMap((symbol) => {
    if (symbol.flags & ts.SymbolFlags.Value) return [member(symbol)];
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (type.isUnion()) return [`${symbol.name} = ${spelled(type, InTypeAlias)}`];
    return type.getProperties().map((it) => `${symbol.name}.${member(it)}`);
  });
  expect(lines.sort().join("\n")).toMatchSnapshot();
});

it("these languages come with it", () => {
  expect(languageNames().sort().join(" ")).toMatchSnapshot();
});

it("the commands take these options", () => {
  const commands = vdash(["--help"]).stdout.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  const lines = commands.map((name) => {
    const options = vdash([name, "--help"]).stdout.match(/(?<=^ {2})--[\w-]+/gm);
    return [name, ...options].join(" ");
  });
  expect(lines.join("\n")).toMatchSnapshot();
});

it("a stored assignment is read", () => {
  const text = readFileSync(join(root, "test/fixtures/formats/assignment.drv"), "utf8");
  const { exercises } = right(readAssignment(new Source("assignment.drv", text)));
  expect(exercises.map(({ name, points, flawed }) => [name, points, flawed !== undefined])).toEqual(
    [
      ["sum", 2.5, false],
      ["2", 1, false],
      ["wrong-step", 3, true],
    ],
  );
});
