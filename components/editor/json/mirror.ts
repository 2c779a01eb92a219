import type { Card } from "@/lib/card/card";
import { formatJson } from "@/lib/card/format";
import { parsePath, type Problem } from "@/lib/card/problem";
import { readCard } from "@/lib/card/read";
import { straighten } from "@/lib/card/straighten";
import { nodeAtPath, pathOf } from "@/lib/edit/locate";
import { mergeCards } from "@/lib/edit/merge";
import { offerImport, strangeJson } from "../import/offer";
import { selectedPlaces } from "../store/context";
import { typing, type EditorState, type EditorStore } from "../store/store";
import { keepHalfTyped, loadHalfTyped } from "./half-typed";
import { monaco } from "./monaco";
import { pathAt, smallestChange, spansOf, type Span } from "./text";

/** Above this many characters, the two sides follow each other after a pause and not on every key. */
const LARGE = 30_000;
const PAUSE_MS = 200;

/** Keeps Monaco's text and the editor's card the same, in both directions. */
export class Mirror {
  /** The card that the text last stood for. */
  private shown: Card;
  private problems: Problem[] = [];
  private writing = false;
  /** The selection is being set from the cursor, so it must not scroll the text. */
  private reading = false;
  private waiting?: { timer: ReturnType<typeof setTimeout>; job: "read" | "write" };
  private readonly highlights: monaco.editor.IEditorDecorationsCollection;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly view: monaco.editor.IStandaloneCodeEditor,
    private readonly model: monaco.editor.ITextModel,
    private readonly store: EditorStore,
    private readonly path: string,
    private readonly onProblems: (problems: Problem[]) => void,
  ) {
    const earlier = loadHalfTyped(path);
    this.shown = earlier?.base ?? store.getState().card;
    this.highlights = view.createDecorationsCollection();
    model.setValue(earlier?.text ?? formatJson(this.shown));
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    if (earlier) this.read();
    this.highlight(true);
    model.onDidChangeContent(() => this.writing || this.soon("read"));
    view.onDidChangeCursorPosition(
      ({ source }) => (source === "mouse" || source === "keyboard") && this.selectAtCursor(),
    );
    view.onDidPaste(({ range }) => this.pasted(model.getValueInRange(range)));
    view.onDidBlurEditorText(() => this.settle());
    this.unsubscribe = store.subscribe((now, before) => this.follow(now, before));
  }

  dispose(): void {
    this.unsubscribe();
    this.settle();
  }

  /** Undoes or redoes in the editor's one history. Only half-typed text, which is not in it, uses Monaco's. */
  travel(direction: "undo" | "redo"): void {
    this.settle();
    if (this.problems.length > 0) void this.model[direction]();
    else this.store.getState()[direction]();
  }

  /** Throws the half-typed text away, which only its author may ask for. */
  discard(): void {
    this.report([]);
    this.write();
  }

  /** Another format is offered for import. A card in a form that Monaco cannot follow is written out afresh. */
  private pasted(text: string): void {
    this.settle();
    if (this.problems.length > 0) {
      const json = strangeJson(text);
      if (json) void offerImport(this.store, json, { text, onTaken: () => this.discard() });
      return;
    }
    const whole = this.model.getValue();
    if (straighten(whole).json !== whole || !whole.includes('"schemaVersion"')) this.write();
  }

  private soon(job: "read" | "write"): void {
    clearTimeout(this.waiting?.timer);
    this.waiting = undefined;
    if (this.model.getValueLength() < LARGE) this[job]();
    else this.waiting = { job, timer: setTimeout(() => this.settle(), PAUSE_MS) };
  }

  private settle(): void {
    const { waiting } = this;
    this.waiting = undefined;
    clearTimeout(waiting?.timer);
    if (waiting) this[waiting.job]();
  }

  private get halfTyped(): boolean {
    return this.problems.length > 0 || this.waiting?.job === "read";
  }

  private follow(now: EditorState, before: EditorState): void {
    if (this.reading || this.halfTyped) return;
    if (now.card !== before.card) this.soon("write");
    if (now.selection !== before.selection) {
      this.settle();
      this.highlight(true);
    }
  }

  private read(): void {
    const parsed = readCard(this.model.getValue());
    this.report(parsed.ok ? [] : parsed.problems);
    if (!parsed.ok) return;
    const { card: current, edit } = this.store.getState();
    // What was done on the canvas while the text was half typed is kept too.
    const merging = current !== this.shown;
    const card = merging ? mergeCards(this.shown, parsed.card, current).card : parsed.card;
    this.reading = true;
    const refused = edit({ type: "replace", card }, { group: typing("json"), quiet: true });
    this.reading = false;
    if (refused) return this.report([{ path: "", message: refused }]);
    // Until the merged card is written, the text still stands for what was typed, and more typing merges again.
    const merged = card !== parsed.card;
    this.shown = merged ? parsed.card : this.store.getState().card;
    // Monaco does not take an edit while it is still reporting one.
    if (merged) queueMicrotask(() => this.halfTyped || this.write());
    else this.highlight(false);
  }

  private write(): void {
    if (this.model.isDisposed()) return;
    this.shown = this.store.getState().card;
    const change = smallestChange(this.model.getValue(), formatJson(this.shown));
    this.writing = true;
    this.model.pushStackElement();
    this.model.pushEditOperations(null, [{ range: this.rangeOf(change), text: change.text }], () => null);
    this.model.pushStackElement();
    this.writing = false;
    this.highlight(false);
  }

  private report(problems: Problem[]): void {
    if (problems.length === 0 && this.problems.length === 0) return;
    this.problems = problems;
    const text = this.model.getValue();
    keepHalfTyped(this.path, problems.length > 0 ? { text, base: this.shown } : undefined);
    // Monaco marks broken syntax itself. These are what only the card's own checks can find.
    const placed = problems.filter((problem) => problem.path !== "" && !problem.limit);
    const markers = spansOf(
      text,
      placed.map((problem) => parsePath(problem.path)),
    ).map((span, index) => ({
      ...this.rangeOf(span),
      severity: monaco.MarkerSeverity.Error,
      message: placed[index]?.message ?? "",
    }));
    monaco.editor.setModelMarkers(this.model, "cardstock", markers);
    this.store.setState({ jsonPending: problems.length > 0 });
    this.onProblems(problems);
  }

  private selectAtCursor(): void {
    const position = this.view.getPosition();
    if (!position || this.halfTyped || this.waiting) return;
    const { card, selection, select } = this.store.getState();
    const node = nodeAtPath(card, pathAt(this.model.getValue(), this.model.getOffsetAt(position)));
    if (!node || (selection.length === 1 && selection[0] === node.id)) return;
    this.reading = true;
    select([node.id]);
    this.reading = false;
    this.highlight(false);
  }

  private highlight(reveal: boolean): void {
    const paths = this.halfTyped ? [] : selectedPlaces(this.store.getState()).slice(-50).map(pathOf);
    const ranges = spansOf(this.model.getValue(), paths).map((span) => this.rangeOf(span));
    this.highlights.set(
      ranges.map((range) => ({ range, options: { isWholeLine: true, className: "json-selected" } })),
    );
    const lead = ranges.at(-1);
    if (!reveal || !lead) return;
    this.view.setPosition(lead.getStartPosition(), "selection");
    this.view.setScrollTop(
      this.view.getTopForLineNumber(Math.max(1, lead.startLineNumber - 1)),
      monaco.editor.ScrollType.Immediate,
    );
  }

  private rangeOf({ start, end }: Span): monaco.Range {
    return monaco.Range.fromPositions(this.model.getPositionAt(start), this.model.getPositionAt(end));
  }
}
