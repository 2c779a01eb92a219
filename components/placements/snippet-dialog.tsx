import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { PlacementRecord } from "@/lib/api/placements";
import { CodeBlock } from "../ui/code-block";
import { Dialog } from "../ui/dialog";
import { Segmented } from "../ui/segmented";

const KINDS = [
  { value: "react", label: "React" },
  { value: "http", label: "HTTP" },
] as const;

type Kind = (typeof KINDS)[number]["value"];

const SNIPPETS: Record<Kind, (url: string, key: string) => string> = {
  react: (url, key) => `import { CardstockProvider, Placement } from "./cardstock-sdk";

<CardstockProvider url="${url}" clientKey="CLIENT_KEY">
  <Placement name="${key}" />
</CardstockProvider>`,
  http: (url, key) => `curl ${url}/api/v1/deliver \\
  -H "Authorization: Bearer CLIENT_KEY" \\
  -H "Content-Type: application/json" \\
  -d '{ "placements": ["${key}"] }'`,
};

export function SnippetDialog({
  placement,
  onClose,
}: {
  placement: PlacementRecord;
  onClose: () => void;
}): ReactNode {
  const [kind, setKind] = useState<Kind>("react");
  return (
    <Dialog
      title={`Add “${placement.name}” to your app`}
      description="A developer does this once. After that, campaigns decide what it shows."
      width="lg"
      onClose={onClose}
    >
      <Segmented
        label="Kind of app"
        value={kind}
        choices={KINDS}
        onChange={setKind}
        className="w-40 shrink-0"
      />
      <CodeBlock key={kind} label="Snippet" code={SNIPPETS[kind](location.origin, placement.key)} />
      <p className="text-sm text-muted">
        Replace CLIENT_KEY with a client key from{" "}
        <Link href="/settings" className="text-accent underline">
          Settings
        </Link>
        .{kind === "react" && " To build cardstock-sdk.js, see docs/sdk.md in Cardstock’s source."}
      </p>
    </Dialog>
  );
}
