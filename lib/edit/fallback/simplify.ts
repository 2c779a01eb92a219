import { ACTIONS } from "../../card/action";
import { mapActions } from "../../card/action-lists";
import type { Card, CardNode, NodeOf } from "../../card/card";
import { checkNode } from "../../card/check-node";
import type { Blocks } from "../../card/expanded";
import { idMaker, idsIn, type IdMaker } from "../../card/ids";
import { definitionOf } from "../../card/nodes";
import { parsePath } from "../../card/problem";
import { versionOf } from "../../card/schema-version";
import { setValue } from "../../card/set-value";
import { nodeIn, withoutSlots, withSlot } from "../../card/slots";
import { needsWithBlocks } from "../../card/target";
import { textOf, type Translation } from "../../card/translations";
import { fallbackOf, ownKeysOf } from "../../card/tree";
import { own, valueAt, withoutUndefined } from "../../card/values";
import { detach } from "../blocks";
import type { Operation } from "../operation";
import { freeze, freezeText, type Initials } from "./freeze";
import { readsLive, repeatsLive, withItemOf, withoutItemOf, withStateOf } from "./initials";
import { hasStandIn, standInFor } from "./stand-ins";

const NEWER_KEYS = ["onLongPress", "onVisible", "visibility", "state", "tab", "during", "fallback"];

/** Writes schema version 1 copies of one card's nodes. */
export class Simplifier {
  /** These give the copies their originals' translations. */
  readonly translations: Operation[] = [];
  private readonly makeId: IdMaker;
  /** The blocks that are being written out, each with the translations of its nodes. */
  private readonly inside: { id: string; translations: Card["translations"] }[] = [];

  constructor(
    private readonly card: Card,
    private readonly blocks: Blocks,
  ) {
    this.makeId = idMaker(idsIn(card));
  }

  /** Whether the node itself, in any language, is too new for schema version 1. */
  isNewer(node: CardNode, around: Initials): boolean {
    const initials = withItemOf(node, around);
    const texts = this.translationsOf(node).map(([, , translation]) => textOf(translation));
    return (
      versionOf(needsWithBlocks(node, this.blocks)) > 1 ||
      readsLive({ ...ownKeysOf(node), texts }, initials) ||
      repeatsLive(node, around)
    );
  }

  /** A fallback for a node. The server draws one for each copy of a repeat, unless the list is live. */
  fallbackFor(node: CardNode, around: Initials): CardNode | undefined {
    const { repeat: _repeat, ...single } = node;
    const { fallback: _fallback, ...source } = repeatsLive(node, around) ? node : single;
    return this.simplify(
      source as CardNode,
      repeatsLive(node, around) ? around : withoutItemOf(node, around),
    );
  }

  private simplify(source: CardNode, around: Initials): CardNode | undefined {
    const { repeat, ...single } = source;
    if (!repeat) return this.simplifyOne(source, around);
    const { each } = freeze({ repeat: { each: repeat.each } }, around).repeat;
    const emptyState = nodeIn(source, "empty");
    const empty = emptyState && this.simplify(emptyState, around);
    const isList = Array.isArray(each) ? each.length > 0 : typeof each === "string" && each.includes("{{");
    if (!isList) return empty;
    // A live list's fallback is drawn once, so it is no use for each of the items.
    const item = repeatsLive(source, around) ? { ...single, fallback: undefined } : single;
    const copy = this.simplifyOne(item as CardNode, withoutItemOf(source, around));
    const holder = copy?.repeat ? this.wrapped(copy) : copy;
    return holder && { ...holder, repeat: withoutUndefined({ ...repeat, each, empty }) };
  }

  private simplifyOne(source: CardNode, around: Initials): CardNode | undefined {
    const initials = withStateOf(source, around);
    const { visible } = freeze({ visible: source.visible }, initials);
    if (visible === false) return undefined;
    const copy = this.copyOf(source, around, initials);
    if (!copy || visible === undefined || visible === true) return copy;
    return { ...(copy.visible === undefined && !copy.repeat ? copy : this.wrapped(copy)), visible };
  }

  private copyOf(source: CardNode, around: Initials, initials: Initials): CardNode | undefined {
    const fallback = fallbackOf(source);
    // What the marketer has chosen for older apps is better than a guess.
    if (source.fallback && this.isNewer(source, around)) return fallback && this.simplify(fallback, around);
    if (
      source.type === "block" &&
      needsWithBlocks({ id: "", type: "block", block: source.block }, this.blocks).length > 0
    )
      return this.writtenOut(source, around);

    if (!hasStandIn(source.type)) return undefined;
    const { children: originals, visible: _visible, ...keys } = withoutSlots(source);
    const paged = source.type === "carousel" || source.type === "tabs";
    const children: CardNode[] = [];
    for (const child of originals ?? []) {
      const copy = paged && children.length > 0 ? undefined : this.simplify(child, initials);
      if (copy) children.push(copy);
    }
    const frozen = sound(withoutNewerKeys(freeze(keys as CardNode, initials)));
    if (isSpent(source, frozen) || (originals?.length && children.length === 0 && source.type !== "appBar"))
      return undefined;
    const id = this.makeId(source.id);
    const standIn = standInFor({ ...frozen, id, ...(originals && { children }) }, this.makeId, (key, text) =>
      this.translate(source, text, initials, key),
    );
    if (!standIn || isLeftEmpty(standIn)) return undefined;
    this.translate(source, standIn, initials);
    // A custom node still needs its fallback, in an app that lacks its component.
    const kept = fallback && this.simplify(fallback, around);
    return kept
      ? withSlot(sound(standIn), "fallback", kept)
      : { ...sound(standIn), ...(source.fallback && { fallback: "hide" }) };
  }

  private writtenOut(instance: NodeOf<"block">, around: Initials): CardNode | undefined {
    const id = instance.block ?? "";
    const block = own(this.blocks, id);
    if (!block || this.inside.some((outer) => outer.id === id)) return undefined;
    const shown = withoutUndefined({ ...instance, visible: undefined });
    const { node, translations } = detach(shown, block, { ...this.card, translations: this.tables });
    this.inside.push({ id, translations });
    const copy = this.simplify(node, around);
    this.inside.pop();
    return copy;
  }

  private wrapped(node: CardNode): CardNode {
    return { id: this.makeId("column"), type: "column", children: [node] };
  }

  private get tables(): Card["translations"] {
    return (this.inside.at(-1) ?? this.card).translations;
  }

  private translationsOf({ id }: CardNode): [locale: string, key: string, translation: Translation][] {
    return Object.entries(this.tables ?? {}).flatMap(([locale, table]) =>
      Object.entries(own(table, id) ?? {}).map(([key, translation]): [string, string, Translation] => [
        locale,
        key,
        translation,
      ]),
    );
  }

  /** With `moved`, `copy` is a text that has the words of that one key. */
  private translate(source: CardNode, copy: CardNode, initials: Initials, moved?: string): void {
    for (const [locale, from, translation] of this.translationsOf(source)) {
      if (moved !== undefined && from !== moved) continue;
      const key = moved === undefined ? from : "text";
      const path = parsePath(key);
      if ([valueAt(source, parsePath(from)), valueAt(copy, path)].some((text) => typeof text !== "string"))
        continue;
      const frozen = (text: string): string => String(freezeText(text, path, initials) ?? "");
      const value =
        typeof translation === "string"
          ? frozen(translation)
          : withoutUndefined({
              text: frozen(translation.text),
              from: translation.from && frozen(translation.from),
            });
      this.translations.push({ type: "setCard", path: ["translations", locale, copy.id, key], value });
    }
  }
}

function withoutNewerKeys(node: CardNode): CardNode {
  const older = mapActions(node, (action) => {
    const { schemaVersion, required = {} } = ACTIONS[action.type];
    // A link that came from the app alone, for one, has no initial value.
    const lacking = Object.keys(required).some((key) => !valueAt(action, [key]));
    if (schemaVersion > 1 || lacking || action.if === false) return undefined;
    return action.if === true ? withoutUndefined({ ...action, if: undefined }) : action;
  });
  const kept = Object.entries(older).filter(
    ([key]) => !NEWER_KEYS.includes(key) && !(key === "onTap" && older.onTap?.length === 0),
  );
  return setValue(Object.fromEntries(kept), ["style", "transition"], undefined) as CardNode;
}

/** Without the keys whose initial value is of the wrong kind. */
function sound(node: CardNode): CardNode {
  const [fault] = checkNode(node).faults;
  const path = fault?.path.slice(0, fault.path[0] === "style" ? 2 : 1) ?? [];
  const mended = path.length > 0 ? (setValue(node, path, undefined) as CardNode) : node;
  return mended === node ? node : sound(mended);
}

/** A control that has lost its actions, or kept only ones that a person would not notice. */
function isSpent(before: CardNode, after: CardNode): boolean {
  const acts = ({ onTap = [] }: CardNode): boolean =>
    Array.isArray(onTap) && onTap.some(({ type }) => type !== "track");
  return (before.type === "button" || before.type === "icon") && acts(before) && !acts(after);
}

function isLeftEmpty(node: CardNode): boolean {
  const gap = definitionOf(node.type).unfinished?.(node as never);
  return gap !== undefined && !String(valueAt(node, gap.path)).includes("{{");
}
