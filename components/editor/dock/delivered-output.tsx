import { Info } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import type { Theme } from "@/lib/card/color";
import { formatJson } from "@/lib/card/format";
import { quote } from "@/lib/card/problem";
import { sealRequests } from "@/lib/connect/requests";
import { exportCard, EXPORTERS, type CardExport } from "@/lib/formats/exporters";
import { FORMAT_LABELS, FORMATS, type Format } from "@/lib/formats/native";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { componentsOf } from "@/lib/resolve/needs";
import { resolveCard } from "@/lib/resolve/resolve";
import { useLibrary } from "../../library/use-library";
import { Segmented } from "../../ui/segmented";
import { Loading } from "../../ui/states";
import { useEditor } from "../store/context";
import { useRequest } from "../store/request";
import { VERSIONS } from "../target/versions";

const VERSION_CHOICES = VERSIONS.map((version) => ({ value: String(version), label: `Schema ${version}` }));
const FORMAT_CHOICES = FORMATS.map((value) => ({ value, label: FORMAT_LABELS[value] }));
const SCHEME_CHOICES = [
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
] as const;

/** Only a real delivery has a token. */
const TOKEN = "TOKEN";

function lossesOf(output: CardExport & { served: true }): string[] {
  const fallbacks = output.replaced.map(({ reason }) => `${reason} A fallback is taken.`);
  const notes = output.notes.map(({ node, message }) => (node ? `${quote(node)}: ${message}` : message));
  return [...new Set([...fallbacks, ...notes])];
}

const SEALED =
  "An app gets each “sealed” as an encrypted text. Here it is opened, to show what the server will ask.";

/** Out of the resolver, a sealed request is the JSON text of its plan. */
function readably(card: DeliveredCard): { text: string; losses: string[] } {
  let opened = false;
  const shown = sealRequests(card, (plan) => ((opened = true), JSON.parse(plan)));
  return { text: formatJson(shown), losses: opened ? [SEALED] : [] };
}

/** The draft as an app would receive it, for the sample and language that the canvas shows. */
export default function DeliveredOutput(): ReactNode {
  const { library, complete } = useLibrary();
  const card = useDeferredValue(useEditor((state) => state.card));
  const request = useRequest();
  const [format, setFormat] = useState<Format>("cardstock");
  const [colorScheme, setColorScheme] = useState<Theme>("light");
  const [chosen, setChosen] = useState<string>();
  const version = chosen ?? String(card.schemaVersion);
  const [equipped, setEquipped] = useState(true);
  const needed = useMemo(() => componentsOf(card, library), [card, library]);
  const { text, losses } = useMemo(() => {
    const client = { schemaVersion: Number(version), components: equipped ? needed : [] };
    const surroundings = { library, baseUrl: location.origin };
    const output =
      format === "cardstock"
        ? resolveCard(card, { ...surroundings, client }, request)
        : exportCard(card, format, { ...surroundings, ...client, request, colorScheme, token: TOKEN });
    if (!output.served) return { text: `This app gets nothing: ${output.reason}`, losses: [] };
    return "card" in output
      ? readably(output.card)
      : { text: JSON.stringify(output.json, null, 2), losses: lossesOf(output) };
  }, [card, library, request, version, equipped, needed, format, colorScheme]);
  if (!complete) return <Loading label="Loading…" />;
  return (
    <div className="flex h-full flex-col">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 border-b px-3.5 py-1">
        <Segmented label="The app’s format" value={format} choices={FORMAT_CHOICES} onChange={setFormat} />
        <Segmented
          label="The app’s schema version"
          value={version}
          choices={VERSION_CHOICES}
          onChange={setChosen}
        />
        {format !== "cardstock" && EXPORTERS[format].needsColorScheme && (
          <Segmented
            label="The app’s colour scheme"
            value={colorScheme}
            choices={SCHEME_CHOICES}
            onChange={setColorScheme}
          />
        )}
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
      <div className="flex min-h-0 flex-1">
        <pre
          tabIndex={0}
          className="min-w-0 flex-1 overflow-auto px-3.5 py-2 font-mono text-xs leading-5 text-zinc-700 -outline-offset-2"
        >
          {text}
        </pre>
        {losses.length > 0 && (
          <ul
            tabIndex={0}
            aria-label={`What ${FORMAT_LABELS[format]} changes`}
            className="w-2/5 shrink-0 overflow-y-auto border-l px-3 py-1 text-sm text-muted -outline-offset-2"
          >
            {losses.map((loss) => (
              <li key={loss} className="flex gap-2 py-1">
                <Info size={14} className="mt-0.5 shrink-0" />
                <span className="min-w-0 wrap-anywhere">{loss}</span>
              </li>
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}
