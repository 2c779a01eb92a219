import { FileJson, Upload, X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Button, IconButton } from "../ui/button";
import { Textarea } from "../ui/form";
import type { Origin } from "./use-import";

/** A text area is slow with more than this, so a longer paste is held like a file. */
const LONGEST_SHOWN = 200_000;

export function OriginField({
  origin,
  onChange,
}: {
  origin: Origin;
  onChange: (origin: Origin) => void;
}): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const isShown = typeof origin === "string" && origin.length <= LONGEST_SHOWN;
  return (
    <div className={origin === "" ? "flex min-h-0 flex-1 flex-col gap-2" : "flex flex-col gap-2"}>
      <div className="flex items-center gap-3 rounded-xl border border-dashed border-zinc-300 p-3 text-sm">
        {isShown ? (
          <>
            <Upload size={18} className="ml-1 shrink-0 text-muted" />
            <p className="flex-1">Drop a JSON file here, or paste below.</p>
          </>
        ) : (
          <>
            <FileJson size={18} className="ml-1 shrink-0 text-accent" />
            <p className="min-w-0 flex-1 truncate font-medium">
              {typeof origin === "string" ? "Pasted text" : origin.name}
            </p>
            <IconButton icon={X} label="Remove it" onClick={() => onChange("")} />
          </>
        )}
        <Button onClick={() => chooser.current?.click()}>Choose a file</Button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) onChange(target.files[0]);
            target.value = "";
          }}
        />
      </div>
      {isShown && (
        <Textarea
          aria-label="JSON to import"
          placeholder="Paste JSON here"
          autoFocus
          spellCheck={false}
          rows={7}
          value={origin}
          onChange={({ target }) => onChange(target.value)}
          onPaste={(event) => {
            const text = event.clipboardData.getData("text/plain");
            if (text.length <= LONGEST_SHOWN) return;
            event.preventDefault();
            onChange(text);
          }}
          className="grow font-mono text-xs!"
        />
      )}
    </div>
  );
}
