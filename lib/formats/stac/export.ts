import { actionsIn } from "../../card/action-lists";
import { forEachString, withoutUndefined } from "../../card/values";
import { optionsOf } from "../../form/rule";
import type { DeliveredNode } from "../../resolve/delivered";
import { HOST_KEY } from "../flutter/export/actions";
import { flutterExporter } from "../flutter/export/exporter";
import {
  alignmentName,
  briefly,
  gradientEnds,
  splitSteps,
  type Steps,
  type Decoration,
  type HostAction,
  type Span,
  type Step,
  type TextStyle,
  type Widget,
  type WidgetOf,
} from "../flutter/export/widget";
import { controlKeys, requestAction } from "./forms";

/** Stac fills in {{key}} in every string, and has no escape. Two braces must never touch. */
const BETWEEN_BRACES = /(?<=\{)(?=\{)/g;
const spoken = (text?: string): string | undefined => text?.replace(BETWEEN_BRACES, "\u2060");
const address = (url: string): string => url.replace(/\{(?=\{)|(?<=\{)\{/g, "%7B");

/** Data must reach the app unchanged, so there is no way round. */
function bracesInData(node: DeliveredNode): string | undefined {
  const sent = actionsIn(node).map(([action]) => ({ ...action, url: undefined }));
  let found = false;
  const chosen = "options" in node && optionsOf(node).map(({ value }) => value);
  const typed = node.type === "textField" && node.value;
  forEachString(
    [sent, chosen, typed, node.type === "custom" && node.props],
    (text) => (found ||= text.includes("{{")),
  );
  return found ? "two opening braces in a value for the app" : undefined;
}

/** Stac has no action that leaves the app, so the host takes over one route. */
function hand(actions: HostAction[]): object {
  if (actions.length === 0) return { actionType: "none" };
  const sent = actions.map((each) =>
    typeof each.url === "string" ? { ...each, url: address(each.url) } : each,
  );
  return {
    actionType: "navigate",
    navigationStyle: "pushNamed",
    routeName: HOST_KEY,
    arguments: { actions: sent },
  };
}

/** The request goes first, while its form is still on the screen. */
function action(steps: Steps | undefined): object | undefined {
  if (!steps) return undefined;
  const [post, others] = splitSteps(steps);
  if (!post) return hand(others);
  return { actionType: "multiAction", actions: [requestAction(post, hand), hand(others)] };
}

function textStyle({ fontWeight, fontFamily, ...style }: TextStyle): object | undefined {
  const written = withoutUndefined({
    ...style,
    fontWeight: fontWeight && `w${fontWeight}`,
    fontFamily: spoken(fontFamily),
    leadingDistribution: style.height && "even",
  });
  return Object.keys(written).length > 0 ? written : undefined;
}

function textKeys(spans: Span[]): object {
  const pieces = spans.flatMap((span) => span.text.split(BETWEEN_BRACES).map((text) => ({ ...span, text })));
  const [first, second] = pieces;
  if (!second && !first?.onTap && !textStyle(first?.style ?? {})) return { data: first?.text ?? "" };
  const children = pieces.map(({ text, style, onTap }) =>
    withoutUndefined({ text, style: textStyle(style), onTap: action(onTap) }),
  );
  return { data: "", children };
}

function decorationKeys({ color, gradient, radius, shadow, border }: Decoration): object {
  const [topLeft, topRight, bottomRight, bottomLeft] = radius ?? [];
  const even = radius && briefly(radius);
  const borderRadius = Array.isArray(even) ? { topLeft, topRight, bottomLeft, bottomRight } : even;
  const ends = gradient && gradientEnds(Math.round(gradient.angle / 45) * 45);
  return {
    decoration: withoutUndefined({
      color,
      gradient: gradient && { gradientType: "linear", colors: gradient.colors, ...ends },
      borderRadius,
      boxShadow: shadow && [shadow],
    }),
    // In the decoration itself a border would take space.
    foregroundDecoration: border && withoutUndefined({ border, borderRadius }),
    clipBehavior: radius && "antiAlias",
  };
}

function tabBar({ titles, style, tint, scrolls }: WidgetOf<"tabBar">): object {
  return {
    tabs: titles.map((title) => ({ type: "tab", text: spoken(title), height: 42 })),
    ...{ isScrollable: scrolls, tabAlignment: scrolls ? "start" : "fill", labelPadding: [12, 0, 12, 0] },
    ...{ labelColor: tint, indicatorColor: tint, indicatorSize: "tab", dividerColor: "#40808080" },
    labelStyle: textStyle({ ...style, color: tint }),
    unselectedLabelColor: style.color,
    unselectedLabelStyle: textStyle(style),
  };
}

function write(widget: Widget, rtl: boolean): object {
  const child = "child" in widget && widget.child ? write(widget.child, rtl) : undefined;
  const children = "children" in widget ? widget.children.map((each) => write(each, rtl)) : undefined;
  const textDirection = rtl ? "rtl" : undefined;
  const as = (type: string, keys: object = {}): object =>
    withoutUndefined({ type, ...keys, ...(child && { child }), ...(children && { children }) });
  switch (widget.kind) {
    case "flex":
      return as(widget.direction === "horizontal" ? "row" : "column", {
        ...{ mainAxisAlignment: widget.main, mainAxisSize: widget.size, crossAxisAlignment: widget.cross },
        ...{ spacing: widget.spacing || undefined, textDirection },
      });
    case "wrap":
      return as("wrap", {
        ...{ direction: widget.direction, alignment: widget.main, runAlignment: widget.cross },
        ...{
          crossAxisAlignment: widget.cross,
          spacing: widget.spacing,
          runSpacing: widget.spacing,
          textDirection,
        },
      });
    case "stack": {
      const { x, y } = widget.alignment;
      const alignment = alignmentName({ x: (rtl ? -x : x) as Step, y });
      return as("stack", { alignment, fit: widget.fit, clipBehavior: "none" });
    }
    case "expanded":
    case "flexible":
      return as(widget.kind, { flex: widget.flex });
    case "positioned":
      return as("positioned", widget.edges);
    case "align":
      return as("align", {
        alignment: alignmentName(widget.alignment, ["Start", "End"]),
        widthFactor: 1,
        heightFactor: 1,
      });
    case "fraction":
      return as("fractionallySizedBox", { widthFactor: widget.width, heightFactor: widget.height });
    case "sized":
      return as("sizedBox", { width: widget.width, height: widget.height });
    case "constrained":
      return as("container", { constraints: widget.constraints });
    case "padding":
      return as("padding", { padding: briefly(widget.insets) });
    case "decorated":
      return as("container", decorationKeys(widget.decoration));
    case "aspectRatio":
      return as("aspectRatio", { aspectRatio: widget.ratio });
    case "intrinsicWidth":
      // A table of one cell is Stac's only way to ask for a child's own width.
      return {
        type: "table",
        defaultColumnWidth: { type: "intrinsicColumnWidth" },
        children: [{ children: [child] }],
      };
    case "intrinsicHeight":
      throw new Error("Stac has no IntrinsicHeight.");
    case "opacity":
      return as("opacity", { opacity: widget.opacity });
    case "gesture":
      return as("gestureDetector", {
        behavior: "opaque",
        onTap: action(widget.onTap),
        onLongPress: action(widget.onLongPress),
      });
    case "semantics":
      // Stac has no Semantics. A tooltip that no touch opens is read out all the same.
      return widget.label
        ? as("tooltip", { message: spoken(widget.label), triggerMode: "manual" })
        : (child ?? {});
    case "scroll":
      return as("singleChildScrollView", {
        scrollDirection: widget.direction,
        padding: briefly(widget.padding),
        primary: false,
      });
    case "text":
      return as("text", {
        ...textKeys(widget.spans),
        ...{
          style: textStyle(widget.style),
          textAlign: widget.align,
          textDirection,
          maxLines: widget.maxLines,
        },
        ...{ overflow: widget.maxLines && "ellipsis", semanticsLabel: spoken(widget.label) },
      });
    case "image":
      return as("image", {
        ...{ src: address(widget.src), imageType: "network", fit: widget.fit },
        ...(widget.label ? { semanticLabel: spoken(widget.label) } : { excludeFromSemantics: true }),
      });
    case "custom":
      return { type: widget.component, props: widget.props };
    case "control":
      return as(...controlKeys(widget, spoken, "style" in widget ? textStyle(widget.style) : undefined));
    case "radios":
      return as("radioGroup", { id: widget.id, groupValue: widget.value });
    case "form":
      return as("form");
    case "pages":
      return as("pageView");
    case "tabPages":
      return as("tabBarView");
    case "tabs":
      return as("defaultTabController", { length: widget.length });
    case "tabBar":
      return as("tabBar", tabBar(widget));
  }
}

export const stacExporter = flutterExporter(
  {
    label: "Stac",
    intrinsics: false,
    spans: true,
    textLines: false,
    pages: true,
    svg: true,
    anyAngle: false,
    switches: false,
    validates: true,
    route: "plain",
  },
  write,
  bracesInData,
);
