import type { ExpandedCard } from "../card/expand";
import { isRightToLeft } from "../card/locale";
import { formatPath } from "../card/problem";
import { withoutUndefined } from "../card/values";
import type { DeliveredCard, DeliveredNode } from "./delivered";
import type { Withheld } from "./needs";
import { absoluteUrl, resolveColor, type Surroundings } from "./style";

/** A subtree as delivered, with what the card's envelope must say about it. */
export interface Drawn {
  node: DeliveredNode;
  screens?: DeliveredCard["screens"];
  schemaVersion: number;
  families: ReadonlySet<string>;
  /** Why each fallback in it was needed. */
  replaced: readonly Withheld[];
}

/** What the app's runtime needs: the state, and what acts on it. */
export function runtimeKeys({
  state,
  remember,
  watch,
  timers,
  live,
  client,
}: ExpandedCard): Partial<DeliveredCard> {
  const conditions = new Map(live.map(({ path, value }) => [formatPath(path), value]));
  const watchers = watch?.map((watcher, index) => ({
    ...watcher,
    when: conditions.get(`watch[${index}].when`) ?? { op: "value", value: watcher.when === true },
  }));
  return withoutUndefined({ client, state, remember, watch: watchers, timers }) as Partial<DeliveredCard>;
}

export function envelope(
  { node, screens, schemaVersion: needed, families }: Drawn,
  expanded: ExpandedCard,
  { library, baseUrl }: Surroundings,
  interactive: boolean,
): DeliveredCard {
  const fonts = library.brand.fonts
    .filter((font) => families.has(font.family))
    .map((font) => ({ ...font, src: absoluteUrl(font.src, baseUrl) }));
  const color = resolveColor("$text", library.brand);
  const coloured = (root: DeliveredNode): DeliveredNode => ({ ...root, style: { color, ...root.style } });
  const runs = interactive && (needed > 1 || Boolean(expanded.watch?.length || expanded.timers?.length));
  return {
    schemaVersion: runs ? Math.max(needed, 2) : needed,
    ...(isRightToLeft(expanded.client.locale) && { direction: "rtl" }),
    ...(fonts.length > 0 && { fonts }),
    ...(runs && runtimeKeys(expanded)),
    root: coloured(node),
    ...(screens && {
      screens: Object.fromEntries(
        Object.entries(screens).map(([name, screen]) => [name, { ...screen, root: coloured(screen.root) }]),
      ),
    }),
  };
}
