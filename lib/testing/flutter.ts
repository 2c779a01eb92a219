// Checks of Stac and Duit output. They read the JSON alone, and share nothing with the exporters.

/** A widget of either format, with Stac's names. */
function opened(json) {
  const keys = json.attributes ?? json;
  const type = json.type[0].toLowerCase() + json.type.slice(1);
  const cells = type === "table" && json.children.flatMap((row) => row.children);
  return {
    type,
    keys,
    children: cells || (json.children ?? (json.child ? [json.child] : [])).filter((child) => child.type),
  };
}

const FLEX = { row: "width", column: "height" };
const OTHER = { width: "height", height: "width" };
const loosened = (bound) => (bound === "tight" ? "loose" : bound);

/**
 * What Flutter would refuse or overflow on. Each axis is followed down the tree as tight, loose or unbounded,
 * from what a list gives its items.
 */
export function layoutFaults(output, given = { width: "tight", height: "unbounded" }) {
  const faults = [];
  const visit = (json, bounds, parent, path) => {
    const { type, keys, children } = opened(json);
    const fault = (message) => faults.push(`${path}/${type}: ${message}`);
    const needs = (axis) => bounds[axis] === "unbounded" && fault(`its ${axis} is unbounded`);
    const each = (boundsOf) =>
      children.forEach((child) => visit(child, boundsOf(opened(child)), { type, bounds }, `${path}/${type}`));
    const inner = { ...bounds };

    if (["expanded", "flexible", "spacer"].includes(type)) {
      if (!FLEX[parent?.type]) fault("it is not in a row or column");
      else if (parent.bounds[FLEX[parent.type]] === "unbounded") fault("its axis is unbounded");
      if (!Number.isInteger(keys.flex) || keys.flex < 1) fault(`its flex is ${keys.flex}`);
    }
    if (type === "positioned" && parent?.type !== "stack") fault("it is not in a stack");
    if (keys.color && keys.decoration) fault("it has both a color and a decoration");
    if (type === "container" && keys.clipBehavior && !keys.decoration) fault("it clips without a decoration");
    if (type === "container" && children.length === 0) fault("without a child it expands");
    if (["text", "wrap", "textField", "textFormField"].includes(type)) needs("width");
    if (type === "text" && parent?.type === "row") fault("it is in a row without Flexible");
    if (["pageView", "tabBarView"].includes(type)) ["width", "height"].forEach(needs);
    if (type === "tabBar") needs("width");
    if ([keys.padding].flat().some((inset) => inset < 0)) fault("its padding is negative");

    if (FLEX[type]) {
      const [along, across] = [FLEX[type], OTHER[FLEX[type]]];
      if (!keys.mainAxisSize || !keys.crossAxisAlignment)
        fault("it leaves its size or alignment to the defaults");
      if (keys.mainAxisSize === "max" && bounds[along] !== "tight") fault("it expands where it should hug");
      const stretch = keys.crossAxisAlignment === "stretch";
      if (stretch) needs(across);
      return each((child) => ({
        [along]: { expanded: "tight", flexible: "loose" }[child.type] ?? "unbounded",
        [across]: stretch ? "tight" : loosened(bounds[across]),
      }));
    }
    if (type === "stack") {
      if (
        children.every((child) => opened(child).type === "positioned") &&
        Object.values(bounds).some((bound) => bound !== "tight")
      )
        fault("it has nothing to take its size from");
      const pass = (keys.fit ?? keys.stackFit) === "passthrough" ? (bound) => bound : loosened;
      const pinned = (a, b) => (a !== undefined && b !== undefined ? "tight" : "unbounded");
      return each(({ type: kind, keys: edges }) =>
        kind === "positioned"
          ? { width: pinned(edges.left, edges.right), height: pinned(edges.top, edges.bottom) }
          : { width: pass(bounds.width), height: pass(bounds.height) },
      );
    }
    for (const [axis, Axis] of [
      ["width", "Width"],
      ["height", "Height"],
    ]) {
      const [least, most] = [keys.constraints?.[`min${Axis}`], keys.constraints?.[`max${Axis}`]];
      if (least > most) fault(`its least ${axis} is above its greatest`);
      if (most !== undefined && inner[axis] === "unbounded") inner[axis] = "loose";
      if (type === "sizedBox" && keys[axis] !== undefined) {
        if (!(keys[axis] >= 0)) fault(`its ${axis} is ${keys[axis]}`);
        if (bounds[axis] === "tight" && children.length > 0) fault(`its parent overrides its ${axis}`);
        inner[axis] = "tight";
      }
      if (type === "fractionallySizedBox" && keys[`${axis}Factor`] !== undefined) {
        needs(axis);
        inner[axis] = "tight";
      }
      if (type === "align") inner[axis] = loosened(bounds[axis]);
      if (["aspectRatio", "pageView", "tabBarView", `intrinsic${Axis}`].includes(type)) inner[axis] = "tight";
    }
    if (type === "aspectRatio" && bounds.width === "unbounded" && bounds.height === "unbounded")
      fault("it has no bound");
    if (type === "table") Object.assign(inner, { width: "tight", height: "unbounded" });
    if (type === "wrap")
      for (const axis of ["width", "height"])
        inner[axis] =
          (axis === "width") === (keys.direction === "horizontal") ? loosened(bounds[axis]) : "unbounded";
    if (type === "singleChildScrollView")
      inner[keys.scrollDirection === "horizontal" ? "width" : "height"] = "unbounded";
    each(() => inner);
  };
  visit(output.root ?? output, given, undefined, "");
  return faults;
}

/** The keys and values that a format's vocabulary.json does not have. `components` are the app's own widgets. */
export function vocabularyFaults(output, vocabulary, components = []) {
  const { widgets, actions, events, types, enums } = vocabulary;
  const faults = [];
  const ids = new Set();
  const isNumber = Number.isFinite;
  const corner = (value) => Object.keys(value).join() === "radius" && isNumber(value.radius);
  const insets = (value) =>
    isNumber(value) || (Array.isArray(value) && value.length === 4 && value.every(isNumber));
  const SHORTHANDS = {
    StacEdgeInsets: insets,
    EdgeInsets: insets,
    StacBorderRadius: isNumber,
    BorderRadius: (value) =>
      isNumber(value) ||
      ["topLeft", "topRight", "bottomLeft", "bottomRight"].every((key) => corner(value[key])),
  };
  const KINDS = {
    string: (value) => typeof value === "string",
    boolean: (value) => typeof value === "boolean",
    number: isNumber,
    numberOrNumericString: isNumber,
    integer: Number.isInteger,
    color: (value) => /^#(?:[\dA-F]{6}|[\dA-F]{8})$/.test(value),
    map: (value) => typeof value === "object",
    any: () => true,
    enum: (value, spec) => enums[spec.enum].includes(value),
    widget: (value, _, path) => (widget(value, path), true),
    action: (value, _, path) => (action(value, path), true),
    object: (value, { type }, path) =>
      SHORTHANDS[type]?.(value) ||
      (keys(value, types[type === "StacTextStyle" ? "StacCustomTextStyle" : type], path), true),
  };
  function keys(object, specs, path) {
    if (!specs || typeof object !== "object") return void faults.push(`${path} is unknown`);
    for (const [key, spec] of Object.entries(specs))
      if (spec.required && object[key] === undefined) faults.push(`${path} lacks ${key}`);
    for (const [key, value] of Object.entries(object)) {
      const spec = specs[key];
      const fits = (item) => KINDS[spec.kind](item, spec, `${path}.${key}`);
      if (!spec || !(spec.list ? value.every(fits) : fits(value)))
        faults.push(`${path}.${key} is ${JSON.stringify(value)}`);
    }
  }
  function action(value, path) {
    const { actionType, ...rest } = value;
    if (!events) return keys(rest, actions[actionType], `${path}(${actionType})`);
    if (value.executionType === 0)
      return Object.keys(value).forEach(
        (key) =>
          key === "executionType" || actions[0].keys.includes(key) || faults.push(`${path} has ${key}`),
      );
    const {
      executionType,
      payload: { type, ...payload },
      ...more
    } = value;
    const known = actions[executionType].keys.includes("payload") && Object.keys(more).length === 0;
    if (!known || !Object.keys(payload).every((key) => events[type].includes(key)))
      faults.push(`${path} is ${JSON.stringify(value)}`);
  }
  function widget({ type, ...rest }, above) {
    const path = `${above}/${type}`;
    if (!events) return components.includes(type) || keys(rest, widgets[type], path);
    const { id, controlled, attributes, child, children, tag, ...more } = rest;
    if (typeof id !== "string" || ids.has(id)) faults.push(`${path} has the id ${id}`);
    ids.add(id);
    if (components.includes(tag)) return;
    const { childRelation, controlledByDefault, attributes: specs } = widgets[type];
    const misplaced = (child && childRelation !== "single") || (children && childRelation !== "multi");
    if (misplaced || controlled !== controlledByDefault || Object.keys(more).length > 0)
      faults.push(`${path} is misshapen`);
    keys(attributes, specs, path);
    for (const inner of children ?? (child ? [child] : [])) widget(inner, path);
  }
  widget(output.root ?? output, "");
  return faults;
}
