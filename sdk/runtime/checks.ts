import { BOUNDS, type Bounds } from "@/lib/card/bounds";
import type { Path } from "@/lib/card/problem";
import { isLocalPath, isUnsafeLink, isWebUrl } from "@/lib/card/url";
import { isRecord, own } from "@/lib/card/values";
import { instantOf } from "@/lib/expression/format";

type Check = (value: unknown) => boolean;

const number =
  ({ min, max, integer }: Bounds): Check =>
  (value) =>
    typeof value === "number" && value >= min && value <= max && (!integer || Number.isInteger(value));
const text: Check = (value) => typeof value === "string";
const flag: Check = (value) => typeof value === "boolean";
const like =
  (pattern: string): Check =>
  (value) =>
    typeof value === "string" && new RegExp(`^(?:${pattern})$`).test(value);
const either =
  (...checks: Check[]): Check =>
  (value) =>
    checks.some((check) => check(value));
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);

/** An object with only these keys. The first `needed` of them must be there. */
const shape =
  (name: string, keys: string, needed = 0): Check =>
  (value) =>
    isRecord(value) &&
    keys.split(" ", needed).every((key) => key in value) &&
    Object.entries(value).every(([key, item]) => keys.split(" ").includes(key) && fits([name, key], item));

const hex = like("#(?:[\\da-fA-F]{3}|[\\da-fA-F]{6}|[\\da-fA-F]{8})");
const color = either(hex, shape("color", "light dark", 2));

/** By the keys that each applies to. Other numbers go by the bounds of their own name. */
const GROUPS: Record<string, Check> = {
  "text label tab ended name key target icon fontFamily": text,
  "visible disabled wrap italic underline strike hideDots vertical snap loop muted hideControls": flag,
  "light dark": hex,
  "color tint": color,
  gradient: listOf(color),
  background: either(color, shape("background", "gradient angle", 1), shape("background", "image fit", 1)),
  "src poster image": (value) => typeof value === "string" && (isWebUrl(value) || isLocalPath(value)),
  url: (value) => typeof value === "string" && !isUnsafeLink(value),
  until: (value) => instantOf(value) !== undefined,
  "width height": either(number(BOUNDS.size), like("fill|hug|(?:100|\\d\\d?(?:\\.\\d+)?)%")),
  "minWidth maxWidth minHeight maxHeight topStart topEnd bottomEnd bottomStart": number(BOUNDS.size),
  "gap top end bottom start": number(BOUNDS.space),
  "padding margin": either(number(BOUNDS.space), shape("sides", "top end bottom start")),
  radius: either(number(BOUNDS.radius), shape("radius", "topStart topEnd bottomEnd bottomStart")),
  "x y": number(BOUNDS.offset),
  offset: shape("offset", "x y"),
  border: shape("border", "width color"),
  "border.width": number(BOUNDS.borderWidth),
  shadow: shape("shadow", "x y blur color"),
  transition: shape("transition", "type duration", 1),
  "transition.type": like("fade|slide|scale"),
  "visibility.seconds": number(BOUNDS.dwell),
  "align textAlign": like("start|center|end"),
  justify: like("start|center|end|between"),
  anchor: like("(?:top|bottom)(?:-start|-end)?|start|center|end"),
  fit: like("cover|contain|fill"),
  command: like("start|stop"),
  autoplay: either(flag, number(BOUNDS.autoplay)),
  "value max": Number.isFinite,
  index: number({ min: 0, max: Infinity, integer: true }),
  "props params": isRecord,
  drawing: shape("drawing", "paths viewBox strokeWidth", 1),
  paths: listOf(text),
  "viewBox strokeWidth": number(BOUNDS.size),
};

const CHECKS = new Map(
  Object.entries(GROUPS).flatMap(([keys, check]) => keys.split(" ").map((key) => [key, check] as const)),
);

/** Whether a live result may stand at this path. It is as untrusted as the state and the host that it came from. */
export function fits(path: Path, value: unknown): boolean {
  const key = String(path.at(-1));
  const bounds = own<Bounds>(BOUNDS, key);
  const check =
    path.at(-2) === "gradient"
      ? color
      : (CHECKS.get(path.slice(-2).join(".")) ?? CHECKS.get(key) ?? (bounds && number(bounds)));
  return check?.(value) ?? false;
}
