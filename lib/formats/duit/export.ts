import { withoutUndefined } from "../../card/values";
import { HOST_KEY } from "../flutter/export/actions";
import { flutterExporter } from "../flutter/export/exporter";
import { rounded } from "../flutter/export/scene";
import {
  alignmentName,
  BLANK,
  briefly,
  gradientEnds,
  splitSteps,
  type Steps,
  type Decoration,
  type HostAction,
  type Step,
  type Widget,
  type WidgetOf,
} from "../flutter/export/widget";
import { controlKeys, transport } from "./forms";

const LOCAL = 1;
const INSIDE = -1;
const CONTROLLED = /^(?:GestureDetector|Meta|TextField|CheckBox|Switch|Slider|RadioGroupContext)$/;

/** A list goes to the host as one event, because Duit's versions disagree on the shape of a group of events. */
function local(actions: HostAction[]): object {
  const [first, second] = actions;
  const payload =
    first?.type === "open" && !second
      ? { type: "openUrl", url: first.url }
      : { type: "custom", key: HOST_KEY, extra: { actions } };
  return { executionType: LOCAL, payload };
}

function decorationOf({ color, gradient, radius, shadow, border }: Decoration): object {
  const [topLeft, topRight, bottomRight, bottomLeft] = (radius ?? []).map((value) => ({ radius: value }));
  const even = radius && briefly(radius);
  const side = gradient ? Math.round(gradient.angle / 90) * 90 : 0;
  return withoutUndefined({
    color,
    gradient:
      gradient &&
      withoutUndefined({
        colors: gradient.colors,
        ...gradientEnds(side),
        rotationAngle: rounded(((gradient.angle - side) * Math.PI) / 180) || undefined,
      }),
    borderRadius: Array.isArray(even) ? { topLeft, topRight, bottomLeft, bottomRight } : even,
    boxShadow: shadow && [shadow],
    border: border && { side: { ...border, style: "solid", strokeAlign: INSIDE } },
  });
}

/** Duit's rows and columns have no spacing. */
function withGaps({ children, spacing, direction }: WidgetOf<"flex">): Widget[] {
  const gap: Widget = { kind: "sized", [direction === "horizontal" ? "width" : "height"]: spacing };
  return children.flatMap((child, at) => (at > 0 && spacing > 0 ? [gap, child] : child));
}

/** Writes one card. It numbers the nodes, since each needs an id. */
class Writer {
  private count = 0;

  constructor(private readonly rtl: boolean) {}

  private node(type: string, attributes: object, inside: object = {}): object {
    const controlled = CONTROLLED.test(type);
    return { type, id: `n${++this.count}`, controlled, attributes: withoutUndefined(attributes), ...inside };
  }

  /** A container's border takes space and lies under its content. It comes out of the padding, or else is laid on top. */
  private decorated({ decoration, child }: WidgetOf<"decorated">): object {
    const { border, radius } = decoration;
    const container = (paint: Decoration, content: Widget): object =>
      this.node(
        "Container",
        { decoration: decorationOf(paint), clipBehavior: radius && "antiAlias" },
        { child: this.write(content) },
      );
    if (!border) return container(decoration, child);
    if (child.kind === "padding" && child.insets.every((inset) => inset >= border.width)) {
      const insets = child.insets.map((inset) => rounded(inset - border.width)) as typeof child.insets;
      return container(decoration, { ...child, insets });
    }
    const outline = this.node(
      "DecoratedBox",
      { decoration: decorationOf({ border, radius }) },
      { child: this.write(BLANK) },
    );
    const untouchable = this.node("IgnorePointer", { ignoring: true }, { child: outline });
    const children = [
      container({ ...decoration, border: undefined }, child),
      this.node("Positioned", { left: 0, top: 0, right: 0, bottom: 0 }, { child: untouchable }),
    ];
    return this.node("Stack", { stackFit: "passthrough", clipBehavior: "none" }, { children });
  }

  private gesture({ onTap, onLongPress, child }: WidgetOf<"gesture">): object {
    let inside = this.write(child);
    const action = (steps: Steps | undefined): object | undefined => {
      if (!steps) return undefined;
      const [post, others] = splitSteps(steps);
      if (!post) return local(others);
      const id = `request_${++this.count}`;
      const sent = transport(post, others, id);
      inside = { ...this.node("Meta", { value: sent.value }, { child: inside }), id };
      return sent.action;
    };
    const keys = { hitTestBehavior: "opaque", onTap: action(onTap), onLongPress: action(onLongPress) };
    return this.node("GestureDetector", keys, { child: inside });
  }

  write(widget: Widget): object {
    const textDirection = this.rtl ? "rtl" : undefined;
    const as = (
      type: string,
      attributes: object = {},
      children = "children" in widget ? widget.children : undefined,
    ): object => {
      const child = "child" in widget && widget.child ? this.write(widget.child) : undefined;
      return this.node(
        type,
        attributes,
        withoutUndefined({ child, children: children?.map((each) => this.write(each)) }),
      );
    };
    switch (widget.kind) {
      case "flex":
        return as(
          widget.direction === "horizontal" ? "Row" : "Column",
          {
            mainAxisAlignment: widget.main,
            mainAxisSize: widget.size,
            crossAxisAlignment: widget.cross,
            textDirection,
          },
          withGaps(widget),
        );
      case "wrap":
        return as("Wrap", {
          ...{ direction: widget.direction, wrapAlignment: widget.main, runAlignment: widget.cross },
          ...{
            wrapCrossAlignment: widget.cross,
            spacing: widget.spacing,
            runSpacing: widget.spacing,
            textDirection,
          },
        });
      case "stack":
        return as("Stack", {
          alignmentDirectional: alignmentName(widget.alignment, ["Start", "End"]),
          ...{ stackFit: widget.fit, clipBehavior: "none", textDirection },
        });
      case "expanded":
        return as("Expanded", { flex: widget.flex });
      case "flexible":
        return as("Flexible", { flex: widget.flex, fit: "loose" });
      case "positioned":
        return as("Positioned", widget.edges);
      case "align": {
        const { x, y } = widget.alignment;
        return as("Align", {
          alignment: alignmentName({ x: (this.rtl ? -x : x) as Step, y }),
          widthFactor: 1,
          heightFactor: 1,
        });
      }
      case "fraction":
        return as("FractionallySizedBox", { widthFactor: widget.width, heightFactor: widget.height });
      case "sized":
        return as("SizedBox", { width: widget.width, height: widget.height });
      case "constrained":
        return as("ConstrainedBox", { constraints: widget.constraints });
      case "padding":
        return as("Padding", { padding: briefly(widget.insets) });
      case "decorated":
        return this.decorated(widget);
      case "aspectRatio":
        return as("AspectRatio", { aspectRatio: widget.ratio });
      case "intrinsicWidth":
        return as("IntrinsicWidth");
      case "intrinsicHeight":
        return as("IntrinsicHeight");
      case "opacity":
        return as("Opacity", { opacity: widget.opacity });
      case "gesture":
        return this.gesture(widget);
      case "semantics":
        return as("Semantics", { label: widget.label, button: widget.button, container: true });
      case "scroll":
        return as("SingleChildScrollView", {
          scrollDirection: widget.direction,
          padding: briefly(widget.padding),
          primary: false,
        });
      case "text":
        return as("Text", {
          data: widget.spans.map(({ text }) => text).join(""),
          style: { ...widget.style, leadingDistribution: "even" },
          ...{ textAlign: widget.align, textDirection, maxLines: widget.maxLines },
          ...{ textOverflow: widget.maxLines && "ellipsis", semanticsLabel: widget.label },
        });
      case "image": {
        const image = as("Image", {
          type: "network",
          src: widget.src,
          fit: widget.fit,
          excludeFromSemantics: true,
        });
        return widget.label
          ? this.node("Semantics", { label: widget.label, image: true }, { child: image })
          : image;
      }
      case "custom":
        return { ...this.node("Custom", widget.props), tag: widget.component };
      case "control":
        return { ...as(...controlKeys(widget)), ...("id" in widget && { id: widget.id }) };
      case "radios":
        return {
          ...as("RadioGroupContext", { value: widget.value, groupValue: widget.value }),
          id: widget.id,
        };
      case "form":
        return this.write(widget.child);
      case "pages":
      case "tabPages":
      case "tabs":
      case "tabBar":
        throw new Error("Duit has no pages or tabs.");
    }
  }
}

export const duitExporter = flutterExporter(
  {
    label: "Duit",
    intrinsics: true,
    spans: false,
    textLines: true,
    pages: false,
    svg: false,
    anyAngle: true,
    switches: true,
    validates: false,
    route: "duit",
  },
  (widget, rtl) => ({ root: new Writer(rtl).write(widget) }),
);
