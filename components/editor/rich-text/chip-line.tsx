import { useImperativeHandle, useRef, type ReactNode, type Ref } from "react";
import type { Want } from "../personalise/want";
import { ChipPopover } from "./chip-controls";
import { insertChip } from "./chips";
import { useTextEditor } from "./use-text-editor";

export interface LineHandle {
  /** Puts a `{{ }}` where the caret is, and returns the whole text. */
  insert(source: string): string;
  focus(): void;
}

interface ChipLineProps {
  ref: Ref<LineHandle | undefined>;
  label: string;
  text: string;
  want?: Want;
  className: string;
  onType: (text: string) => void;
  /** A chip was changed in its popover. */
  onApply: (text: string) => void;
  onDone: () => void;
}

/** A text of one line, or a link, that holds chips. */
export default function ChipLine({
  ref,
  label,
  text,
  want,
  className,
  onType,
  onApply,
  onDone,
}: ChipLineProps): ReactNode {
  const mount = useRef<HTMLDivElement>(null);
  const editor = useTextEditor(mount, {
    label,
    value: text,
    plain: true,
    onChange: (next) => onType(typeof next === "string" ? next : ""),
    onEnter: onDone,
  });
  const view = editor?.view;
  useImperativeHandle(
    ref,
    () =>
      view && {
        insert: (source) => (insertChip(view, source), view.state.doc.textContent),
        focus: () => view.focus(),
      },
    [view],
  );
  return (
    <>
      <div
        ref={mount}
        onBlur={onDone}
        className={`${className} h-auto! min-h-7 *:min-w-0 *:flex-1 *:py-[5px]`}
      />
      {editor && (
        <ChipPopover
          editor={editor}
          want={want}
          onApplied={() => onApply(editor.view.state.doc.textContent)}
        />
      )}
    </>
  );
}
