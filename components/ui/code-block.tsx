import { Check, Copy } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "./button";

const CONFIRMATION_MS = 3000;

/** Text to be pasted somewhere else, with a button that copies it. */
export function CodeBlock({ label, code }: { label: string; code: string }): ReactNode {
  const text = useRef<HTMLPreElement>(null);
  const [outcome, setOutcome] = useState<"copied" | "selected">();
  useEffect(() => {
    if (outcome !== "copied") return;
    const timer = setTimeout(() => setOutcome(undefined), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setOutcome("copied");
    } catch {
      // A page served over plain http has no clipboard.
      if (text.current) getSelection()?.selectAllChildren(text.current);
      setOutcome("selected");
    }
  }

  return (
    <figure aria-label={label} className="rounded-xl border bg-zinc-50">
      <div className="flex items-center gap-2 border-b py-1 pr-1 pl-3 text-sm text-muted">
        {label}
        <span role="status" className="ml-auto">
          {outcome === "selected" && "Selected. Press Ctrl+C or ⌘C to copy."}
        </span>
        <Button variant="ghost" size="sm" icon={outcome === "copied" ? Check : Copy} onClick={copy}>
          {outcome === "copied" ? "Copied" : "Copy"}
        </Button>
      </div>
      <pre ref={text} className="p-3 font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap">
        {code}
      </pre>
    </figure>
  );
}
