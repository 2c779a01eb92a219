import type { Axis } from "../../../card/sizing";
import type { Expression } from "../../../expression/tree";
import { Formula, type LooseKeys, type LooseNode, type LooseStyle } from "../../import/importer";
import type { Source } from "../../import/source";
import { actionsOf } from "./actions";
import { alignmentOf, insetsOf, lengthOf, radiusOf, restyled, type Insets } from "./box";
import { itemsOf, lined, shownIf, stacked } from "./containers";
import { stateHolder, type Context, type Placed } from "./context";
import { apply, value } from "./functions";
import type { Reader } from "./leaves";
import { inState } from "./scope";
import { fontOf, WEIGHTS } from "./text";

const is = (key: string, chosen: string | number): Expression => apply("==", inState(key), value(chosen));

/** Lets actions go to an item, which then needs an id. */
function addTurner(div: Source, children: LooseNode[], { links }: Context): void {
  const id = div.at("id").text();
  if (id === undefined) return;
  links.turners.set(id, (index) => {
    const item = children.at(index);
    return item && { type: "scrollTo", target: (item.id ??= `${id}-${children.indexOf(item) + 1}`) };
  });
}

function axisOf(div: Source, { scope }: Context): Axis {
  div.ignore("restrict_parent_scroll", "scrollbar");
  return scope.fixed(div.at("orientation")).value === "vertical" ? "height" : "width";
}

export const gallery: Reader = (div, size, context) => {
  const { scope } = context;
  const along = axisOf(div, context);
  const [lane, lanes] = along === "width" ? (["row", "column"] as const) : (["column", "row"] as const);
  const gap = scope.number(div.at("item_spacing")) ?? 8;
  const [items, wish] = [
    itemsOf(div, context),
    alignmentOf(div.at("cross_content_alignment"), scope) ?? "start",
  ];
  const count = Math.min(items.length, 24, Math.floor(scope.fixed(div.at("column_count")).number() ?? 1));
  let { align, children } = lined(count > 1 ? [] : items, along, wish, context);
  if (count > 1) {
    div.at("column_count").approximated("Items are dealt to the lanes in turn.");
    const dealt = Array.from({ length: count }, (_, at) => {
      const line = lined(
        items.filter((_item, index) => index % count === at),
        along,
        wish,
        context,
      );
      return div.node(lane, {
        style: { gap, width: "fill", height: "fill", [along]: "hug", align: line.align },
        children: line.children,
      });
    });
    const style = {
      width: "fill",
      height: "fill",
      [along]: "hug",
      gap: scope.number(div.at("cross_spacing")) ?? gap,
    };
    [align, children] = ["start", [div.node(lanes, { style, children: dealt })]];
  } else addTurner(div, children, context);
  const [style, snap] = [{ ...size, gap, align }, scope.fixed(div.at("scroll_mode")).value === "paging"];
  if (along === "height" && size.height === "hug" && size.maxHeight === undefined)
    return div.node("column", { style, children });
  return div.node("scroller", {
    vertical: along === "height" || undefined,
    snap: snap || undefined,
    style,
    children,
  });
};

/** Pages that fill are a carousel. Where the neighbours show, it is a scroller that snaps. */
export const pager: Reader = (div, size, context) => {
  const { scope } = context;
  const [along, mode] = [axisOf(div, context), div.at("layout_mode")];
  const gap = lengthOf(div.at("item_spacing"), scope) ?? 0;
  const share = lengthOf(mode.at("page_width"), scope) ?? 100;
  const peek = lengthOf(mode.at("neighbour_page_width"), scope) ?? 0;
  const ownSize = mode.at("type").value === "wrap_content";
  const padding = { ...(size.padding as Insets) };
  const sides = along === "width" ? (["start", "end"] as const) : (["top", "bottom"] as const);
  const whole =
    along === "width" && share >= 100 && !peek && !ownSize && sides.every((side) => padding[side] <= gap);
  for (const side of peek ? sides : []) padding[side] = peek + gap;
  const children = itemsOf(div, context).map(({ node }) =>
    ownSize ? node : restyled(node, { [along]: share < 100 ? `${Math.max(1, share)}%` : "fill" }),
  );
  addTurner(div, children, context);
  const style = { ...size, padding, gap };
  if (whole) return div.node("carousel", { hideDots: true, style, children });
  div.approximated("A page comes to rest at the start, and not in the middle.");
  return div.node("scroller", { vertical: along === "height" || undefined, snap: true, style, children });
};

/** A carousel has dots of its own. Beside any other pager, only the room that they took is kept. */
export const indicator: Reader = (div, size, { links }) => {
  const id = div.at("pager_id").text();
  const node = div.node("column", { style: size });
  // Its look is not kept either way, and one note says so.
  div.entries();
  links.later.push(() => {
    div.spend(links.nodes.size);
    const found =
      id === undefined
        ? [...links.nodes.values()].find(({ type }) => type === "carousel")
        : links.nodes.get(id);
    if (found?.type !== "carousel") {
      node.type = "spacer";
      return div.leftOut("Only a carousel has dots.");
    }
    found.hideDots = undefined;
    node.style = undefined;
    return div.approximated("The carousel shows its own dots, below its pages.");
  });
  return node;
};

/** One of several states, as children that are each visible while a variable names them. */
export function switched(states: Source[], id: string, key: string, context: Context): Placed[] {
  const path = id && `${context.statePath}/${id}`;
  context.links.switches.set(path, key).set(id, key);
  return states.flatMap((state) => {
    const name = state.at("state_id").text() ?? "";
    const div = state.at("div");
    const placed = div.exists
      ? context.read(div, { ...context, statePath: id && `${path}/${name}` })
      : undefined;
    state.reportUnread();
    return placed ? { ...placed, node: shownIf(placed.node, is(key, name)) } : [];
  });
}

export const state: Reader = (div, style, context) => {
  const { scope } = context;
  const [states, id] = [div.at("states").items(), div.at("div_id", "id").text() || "state"];
  const initial = scope.fixed(div.at("default_state_id")).text() ?? states[0]?.at("state_id").text() ?? "";
  const keys: LooseKeys = { style };
  const key =
    scope.find(div.at("state_id_variable").text() ?? "")?.key ??
    scope.allot(id, initial, stateHolder(keys, context));
  // A variable that names no state leaves the default one showing.
  if (key in context.links.state && context.links.state[key] === "") context.links.state[key] = initial;
  div.ignore("clip_to_bounds", "transition_animation_selector");
  const items = switched(states, id, key, context);
  if (items.some(({ vertical }) => vertical && vertical !== "start") && style.height !== "hug")
    return div.node("stack", { ...keys, children: stacked(items) });
  // The editor draws the hidden states too, and in a column they do not cover each other.
  const { align, children } = lined(items, "height", "start", context);
  return div.node("column", { ...keys, style: { ...style, align }, children });
};

function titleStyles(look: Source, { scope }: Context): [active: LooseStyle, inactive: LooseStyle] {
  const font = fontOf(look, scope);
  const shared = {
    ...font,
    width: "hug",
    maxLines: 1,
    radius: radiusOf(look, scope) ?? 100,
    padding: insetsOf(look.at("paddings"), scope, { top: 6, end: 8, bottom: 6, start: 8 }),
  };
  const styleOf = (kind: string, color: string, background: string): LooseStyle => ({
    ...shared,
    fontWeight: scope.fixed(look.at(`${kind}_font_weight`)).pick(WEIGHTS) ?? font.fontWeight ?? 400,
    color: scope.fixedColor(look.at(`${kind}_text_color`)) ?? color,
    background: scope.fixedColor(look.at(`${kind}_background_color`)) ?? background,
  });
  return [styleOf("active", "#000000CC", "#FFDC60"), styleOf("inactive", "#00000080", "#00000000")];
}

/** A card's own tabs have one look. DivKit's can have any, so they are built from titles that set a variable. */
export const tabs: Reader = (div, size, context) => {
  const { scope } = context;
  const [items, look, id] = [div.at("items").items(), div.at("tab_title_style"), div.at("id").text()];
  const keys: LooseKeys = {};
  const selected = scope.fixed(div.at("selected_tab")).number() ?? 0;
  const key = items.length > 1 ? scope.allot("tab", selected, stateHolder(keys, context)) : undefined;
  if (key && id)
    context.links.turners.set(id, (index) => ({
      type: "set",
      path: key,
      value: index < 0 ? items.length - 1 : index,
    }));
  const [active, inactive] = titleStyles(look, context);
  const titles = items.map((item, index) => {
    const style = { ...active };
    for (const part of key ? (["fontWeight", "color", "background"] as const) : [])
      if (key && active[part] !== inactive[part])
        style[part] = new Formula([
          apply("?:", is(key, index), value(active[part] as string), value(inactive[part] as string)),
        ]);
    const own = actionsOf(item.at("title_click_action"), context).map((action) =>
      Object.assign(action, key && { if: new Formula([is(key, index)]) }),
    );
    const onTap = [...(key ? [{ type: "set", path: key, value: index }] : []), ...own];
    return item.node("text", { text: scope.text(item.at("title")) ?? "", onTap, style });
  });
  const padding = insetsOf(div.at("title_paddings"), scope, { end: 12, bottom: 8, start: 12 });
  const bar = div.node(key ? "scroller" : "row", {
    name: "Tab titles",
    style: { padding, gap: scope.number(look.at("item_spacing")) },
    children: titles,
  });
  const margin = insetsOf(div.at("separator_paddings"), scope, { end: 12, start: 12 });
  const color = scope.color(div.at("separator_color")) ?? "#00000014";
  const rule = scope.fixed(div.at("has_separator")).flag()
    ? [div.node("divider", { style: { margin, color } })]
    : [];
  const pages = items.flatMap((item, index) => {
    const page = context.read(item.at("div"), context);
    return page ? shownIf(page.node, key ? is(key, index) : undefined) : [];
  });
  if (key)
    div.approximated(
      "These tabs are titles that set a variable, which keeps their look. A swipe does not turn them.",
    );
  div.ignore("switch_tabs_by_content_swipe_enabled", "dynamic_height", "restrict_parent_scroll");
  return div.node("column", { name: "Tabs", ...keys, style: size, children: [bar, ...rule, ...pages] });
};
