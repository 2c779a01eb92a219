import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { formatJson } from "@/lib/card/format";
import { componentsOf } from "@/lib/resolve/needs";
import { resolveCard } from "@/lib/resolve/resolve";
import { useLibrary } from "../../library/use-library";
import { Segmented } from "../../ui/segmented";
import { Loading } from "../../ui/states";
import { useEditor } from "../store/context";
import { useRequest } from "../store/request";
import { VERSIONS } from "../target/versions";

const CHOICES = VERSIONS.map((version) => ({ value: String(version), label: `Schema ${version}` }));

/** The draft as an app would receive it, for the sample and language that the canvas shows. */
export default function DeliveredOutput(): ReactNode {
  const { library, complete } = useLibrary();
  const card = useDeferredValue(useEditor((state) => state.card));
  const request = useRequest();
  const [chosen, setChosen] = useState<string>();
  const version = chosen ?? String(card.schemaVersion);
  const [equipped, setEquipped] = useState(true);
  const needed = useMemo(() => componentsOf(card, library), [card, library]);
  const output = useMemo(() => {
    const client = { schemaVersion: Number(version), components: equipped ? needed : [] };
    const resolution = resolveCard(card, { library, baseUrl: location.origin, client }, request);
    return resolution.served ? formatJson(resolution.card) : `This app gets nothing: ${resolution.reason}`;
  }, [card, library, request, version, equipped, needed]);
  if (!complete) return <Loading label="Loading…" />;
  return (
    <div className="flex h-full flex-col">
      <div className="flex items-center gap-4 border-b px-3.5 py-1">
        <Segmented
          label="The app’s schema version"
          value={version}
          choices={CHOICES}
          onChange={setChosen}
          className="shrink-0"
        />
        {needed.length > 0 && (
          <label className="flex items-center gap-2 text-sm">
            <input
              type="checkbox"
              className="accent-accent"
              checked={equipped}
              onChange={() => setEquipped(!equipped)}
            />
            The app has {needed.join(", ")}
          </label>
        )}
      </div>
      <pre
        tabIndex={0}
        className="min-h-0 flex-1 overflow-auto px-3.5 py-2 font-mono text-xs leading-5 text-zinc-700 -outline-offset-2"
      >
        {output}
      </pre>
    </div>
  );
}
