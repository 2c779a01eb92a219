import type { Card } from "../card/card";
import type { Library } from "../card/library";
import type { Request } from "../card/request";
import type { Client, Withheld } from "../resolve/needs";
import { resolveCard } from "../resolve/resolve";
import { divkitExporter } from "./divkit/export";
import { duitExporter } from "./duit/export";
import type { ExportContext, Exported, Exporter } from "./exporter";
import type { NativeFormat } from "./native";
import { stacExporter } from "./stac/export";

/** In the studio, import this file lazily. */
export const EXPORTERS: Record<NativeFormat, Exporter> = {
  divkit: divkitExporter,
  stac: stacExporter,
  duit: duitExporter,
};

interface ExportOptions extends ExportContext, Partial<Omit<Client, "format">> {
  library: Library;
  request?: Request;
}

export type CardExport =
  | ({
      served: true;
      /** Why each fallback that was taken was needed. */
      replaced: readonly Withheld[];
    } & Exported)
  | ({ served: false } & Withheld);

/** A card as an app of this format gets it. By default the app takes the card's own schema version, and has every component. */
export function exportCard(card: Card, format: NativeFormat, options: ExportOptions): CardExport {
  const { library, baseUrl, request, schemaVersion = card.schemaVersion, components = "all" } = options;
  const exporter = EXPORTERS[format];
  const client = { schemaVersion, components, format: exporter };
  const resolution = resolveCard(card, { library, baseUrl, client }, request);
  if (!resolution.served) return resolution;
  return { served: true, replaced: resolution.replaced, ...exporter.export(resolution.card, options) };
}
