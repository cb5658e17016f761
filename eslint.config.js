import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** What each layer of `src` may import, besides itself. */
const LAYERS = {
  kernel: [],
  notation: ["kernel"],
  search: ["kernel"],
  languages: ["kernel", "notation", "search"],
  render: ["kernel", "notation"],
  checking: ["kernel", "notation", "search", "languages", "render"],
  testing: ["kernel", "notation", "search", "languages"],
  rules: ["kernel", "notation", "search", "languages", "checking", "testing"],
  course: ["kernel", "notation", "search", "languages", "render", "checking", "testing"],
  web: ["kernel", "notation", "search", "languages", "render", "checking", "rules", "course"],
};
const ALL = [...Object.keys(LAYERS), "cli", "generators", "theorems", "bin"];

function importing(files, allowed, more = []) {
  const banned = ALL.filter((layer) => !allowed.includes(layer));
  const patterns = [
    {
      regex: `^\\..*/(${banned.join("|")})/`,
      message: "Imports point one way: docs/architecture.md.",
    },
    ...more,
  ];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const noSystem = {
  regex: "^node:",
  message: "Only the command line touches files and the process.",
};
const noSearch = {
  regex: "/languages/.*/(tactics?|inference)[./]",
  message: "A proof builds its result from its inputs and from lemmas.",
};

export default defineConfig(
  { ignores: ["dist/"] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: {
      globals: { process: "readonly", console: "readonly", URL: "readonly" },
    },
  },
  { files: ["test/**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["{bin,src,generators,theorems}/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": "off",
      curly: ["error", "multi-line"],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // An interface is how a syntax refers to itself.
      "@typescript-eslint/no-empty-object-type": [
        "error",
        { allowInterfaces: "with-single-extends" },
      ],
    },
  },
  {
    // A cast can forge any type, a derivation's too. These files need one for their types.
    files: ["{bin,src,generators,theorems}/**/*.ts"],
    ignores: ["src/kernel/{metafunction,rule,term,typed}.ts", "src/testing/inputs.ts"],
    rules: {
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
    },
  },
  Object.entries(LAYERS).map(([layer, below]) =>
    importing([`src/${layer}/**`], [layer, ...below], [noSystem]),
  ),
  importing(["src/cli/**", "src/*.ts"], [...Object.keys(LAYERS), "cli"]),
  importing(
    ["generators/**"],
    ["kernel", "search", "languages", "testing", "generators"],
    [noSystem],
  ),
  importing(
    ["theorems/**"],
    ["kernel", "languages", "testing", "generators", "theorems"],
    [noSystem, noSearch],
  ),
);
