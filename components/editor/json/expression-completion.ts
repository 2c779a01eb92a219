import { nodeAtPath } from "@/lib/edit/locate";
import { readerOf } from "@/lib/expression/pieces";
import { printExpression } from "@/lib/expression/print";
import { completions, FUNCTION_HELP, nameBeingTyped } from "@/lib/personalise/completion";
import { namesInScope } from "@/lib/personalise/names";
import type { EditorStore } from "../store/store";
import { monaco } from "./monaco";
import { pathAt } from "./text";

const { CompletionItemKind, CompletionItemInsertTextRule } = monaco.languages;

/** Completes names and functions inside `{{ }}`, with those of the node that the caret is in. */
export function completeExpressions(store: EditorStore): monaco.IDisposable {
  return monaco.languages.registerCompletionItemProvider("json", {
    triggerCharacters: [".", "{", "("],
    provideCompletionItems(model, position) {
      const { lineNumber, column } = position;
      const typed = nameBeingTyped(model.getLineContent(lineNumber).slice(0, column - 1));
      if (typed === undefined) return { suggestions: [] };
      const { card, attributes = [] } = store.getState();
      const node = nodeAtPath(card, pathAt(model.getValue(), model.getOffsetAt(position)));
      const range = new monaco.Range(lineNumber, column - typed.length, lineNumber, column);
      const names = completions(typed, namesInScope(card, node?.id, attributes)).map(
        ({ path, label, type }) => ({
          label: { label: path, description: type === "any" ? label : `${label}, ${type}` },
          kind: CompletionItemKind.Variable,
          insertText: printExpression(readerOf(path)),
          sortText: `0${path}`,
          range,
        }),
      );
      const functions = Object.entries(typed.includes(".") ? {} : FUNCTION_HELP).map(
        ([name, [signature, gives]]) => ({
          label: { label: name, detail: `(${signature})` },
          documentation: gives,
          kind: CompletionItemKind.Function,
          insertText: `${name}($0)`,
          insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet,
          sortText: `1${name}`,
          range,
        }),
      );
      return { suggestions: [...names, ...functions] };
    },
  });
}
