import { actionsIn } from "../../../card/action-lists";
import type { DeliveredAction } from "../../../card/live";
import { definitionOf } from "../../../card/nodes";
import type { DeliveredCard, DeliveredNode } from "../../../resolve/delivered";
import { Notes, type ExportContext, type Exporter } from "../../exporter";
import { lacksFlow } from "../../flows";
import { lackedBy } from "./actions";
import { MOST_COPIED } from "./copies";
import { Forms, lacksInForms } from "./forms";
import { line } from "./line";
import { draw, group } from "./nodes";
import type { Dialect, Scene } from "./scene";
import { TOP_START, type Widget } from "./widget";

/** A card on a phone that is 360 wide, inside the app's usual margins. */
const SMALL_PHONE = { width: 328, height: 328 };

function lacks(node: DeliveredNode, { pages }: Dialect): string | undefined {
  const paged = node.type === "carousel" || node.type === "tabs";
  if (node.type === "countdown" || node.type === "video" || (paged && !pages))
    return `the ${definitionOf(node.type).label.toLowerCase()}`;
  if (node.live?.length || node.repeat) return "a live value";
  if (node.state) return "state of its own";
  if (node.onVisible?.length) return "actions on being seen";
  return actionsIn(node)
    .map(([action]) => lackedBy(action as DeliveredAction))
    .find(Boolean);
}

function plan(card: DeliveredCard, context: ExportContext, dialect: Dialect, notes: Notes): Widget {
  for (const { family } of card.fonts ?? [])
    notes.add(undefined, `${dialect.label} loads no font files. The app must bundle “${family}”.`);
  const scene: Scene = {
    ...{
      dialect,
      context,
      notes,
      draw,
      inherited: {},
      room: SMALL_PHONE,
      rests: TOP_START,
      measuring: false,
    },
    forms: new Forms(card.root),
    copies: { left: MOST_COPIED },
    rtl: card.direction === "rtl",
  };
  // As a column's child the card hugs its height, whatever constraints the app gives it.
  const child = line(
    group("column", card.root, {}, [card.root]),
    "column",
    { width: "fill", height: "hug" },
    scene,
  );
  return scene.forms.count > 0 ? { kind: "form", child } : child;
}

/** An exporter that lays a card out by Flutter's rules, and leaves the spelling to `write`. */
export function flutterExporter(
  dialect: Dialect,
  write: (widget: Widget, rtl: boolean) => object,
  alsoLacks?: (node: DeliveredNode) => string | undefined,
): Exporter {
  return {
    label: dialect.label,
    needsColorScheme: true,
    lacks: (node) =>
      lacksFlow(node, ["call", "submit"]) ?? lacks(node, dialect) ?? lacksInForms(node) ?? alsoLacks?.(node),
    lacksInCard: ({ watch, timers }) =>
      watch?.length ? "a watcher" : timers?.length ? "a timer" : undefined,
    export(card, context) {
      const notes = new Notes();
      return {
        json: write(plan(card, context, dialect, notes), card.direction === "rtl"),
        notes: notes.list(),
      };
    },
  };
}
