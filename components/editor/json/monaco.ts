import * as monaco from "monaco-editor/editor";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeEditor/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/folding/register";
import "monaco-editor/features/format/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/snippet/register";
import "monaco-editor/features/suggest/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import { jsonDefaults } from "monaco-editor/languages/features/json/register";
import { cardJsonSchema } from "@/lib/card/json-schema";

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    label === "json"
      ? new Worker(new URL("./json.worker.ts", import.meta.url), { type: "module" })
      : new Worker(new URL("./editor.worker.ts", import.meta.url), { type: "module" }),
};

jsonDefaults.setDiagnosticsOptions({
  validate: true,
  schemaValidation: "error",
  schemaRequest: "ignore",
  comments: "ignore",
  trailingCommas: "ignore",
  enableSchemaRequest: false,
  schemas: [{ uri: "cardstock://schema/card.json", fileMatch: ["*.card.json"], schema: cardJsonSchema() }],
});

monaco.editor.defineTheme("cardstock", {
  base: "vs",
  inherit: true,
  rules: [
    { token: "string.key.json", foreground: "9D174D" },
    { token: "string.value.json", foreground: "1D4ED8" },
    { token: "number.json", foreground: "047857" },
  ],
  colors: { "editorLineNumber.foreground": "#6F6F78", "editorLineNumber.activeForeground": "#18181B" },
});

export const EDITOR_OPTIONS = {
  theme: "cardstock",
  automaticLayout: true,
  fontSize: 12,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  guides: { indentation: false },
  bracketPairColorization: { enabled: false },
  renderLineHighlight: "none",
  scrollBeyondLastLine: false,
  overviewRulerBorder: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  padding: { top: 6, bottom: 6 },
  fixedOverflowWidgets: true,
} satisfies monaco.editor.IStandaloneEditorConstructionOptions;

export { monaco };
