import { lazy, useEffect, type ReactNode } from "react";
import { PageDrop } from "../media/page-drop";
import { LazyPart } from "../ui/lazy-part";
import type { Origin } from "./use-import";

const ImportCardDialog = lazy(() => import("./import-card-dialog"));

interface PageImportProps {
  /** Undefined while the dialog is closed. */
  origin: Origin | undefined;
  onChange: (origin: Origin | undefined) => void;
}

/** The import dialog, which also opens for a file that is dropped, or JSON that is pasted, anywhere on the page. */
export function PageImport({ origin, onChange }: PageImportProps): ReactNode {
  useEffect(() => {
    const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
      const text = clipboardData?.getData("text/plain") ?? "";
      if (text.includes("{") && !(target as Element).closest?.("input, textarea")) onChange(text);
    };
    window.addEventListener("paste", onPaste);
    return () => window.removeEventListener("paste", onPaste);
  }, [onChange]);
  return (
    <>
      <PageDrop invitation="Drop a layout to import it" onFiles={([file]) => onChange(file)} />
      {origin !== undefined && (
        <LazyPart what="the importer" placeholder={null}>
          <ImportCardDialog origin={origin} onOrigin={onChange} onClose={() => onChange(undefined)} />
        </LazyPart>
      )}
    </>
  );
}
