import type { Card } from "@/lib/card/card";
import type { Library } from "@/lib/card/library";
import { componentsOf } from "@/lib/resolve/needs";
import { resolveCard } from "@/lib/resolve/resolve";
import type { Version as VersionRow } from "../db/generated/client";
import type { Log } from "../log";

/** Callers choose what goes into a cache key, so the cache has to be bounded. */
const MAX_FORMS = 32;

/** What a delivered card depends on. */
export interface Recipient {
  baseUrl: string;
  schemaVersion: number;
  components: string[];
}

/** A version in memory, resolved and serialised once for each kind of app that asks for it. */
export class LiveVersion {
  private parsed?: { card: Card; library: Library; components: string[] };
  private broken = false;
  private readonly forms = new Map<string, string | null>();

  constructor(
    private readonly row: VersionRow,
    private readonly log: Log,
  ) {}

  /** The delivered card as JSON, or null where it is withheld. A card that fails is withheld from all. */
  jsonFor(recipient: Recipient): string | null {
    if (this.broken) return null;
    try {
      return this.lookUp(recipient);
    } catch (error) {
      this.broken = true;
      this.log.error(`Version ${this.row.number} of card ${this.row.cardId} cannot be delivered.`, error);
      return null;
    }
  }

  private lookUp({ baseUrl, schemaVersion, components: offered }: Recipient): string | null {
    const { card, library, components: used } = (this.parsed ??= this.parse());
    const components = used.filter((name) => offered.includes(name));
    const key = JSON.stringify([baseUrl, schemaVersion, components]);
    const known = this.forms.get(key);
    if (known !== undefined) return known;

    const result = resolveCard(card, { library, baseUrl, client: { schemaVersion, components } });
    const json = result.served ? JSON.stringify(result.card) : null;
    if (this.forms.size >= MAX_FORMS) this.forms.clear();
    this.forms.set(key, json);
    return json;
  }

  private parse(): NonNullable<LiveVersion["parsed"]> {
    const card: Card = JSON.parse(this.row.source);
    const library: Library = JSON.parse(this.row.snapshot);
    return { card, library, components: componentsOf(card, library) };
  }
}
