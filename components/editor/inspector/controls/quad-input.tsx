import {
  ArrowDownToLine,
  ArrowLeftToLine,
  ArrowRightToLine,
  ArrowUpToLine,
  MoveHorizontal,
  MoveVertical,
  Scan,
  SquareRoundCorner,
} from "lucide-react";
import { useState, type ReactNode } from "react";
import { BOUNDS, type Bounds } from "@/lib/card/bounds";
import { collapse, CORNERS, expand, SIDES, type Quad, type Side } from "@/lib/card/sides";
import { IconButton } from "../../../ui/button";
import { NUMBER } from "../../personalise/want";
import type { ControlProps } from "./control";
import { OrExpression } from "./expression-chip";
import { NumberInput } from "./number-input";

/** One field, and the sides or corners that it sets. */
type Part<K> = readonly [name: string, icon: ReactNode, keys: readonly K[]];

interface Shape<K extends string> {
  keys: readonly K[];
  bounds: Bounds;
  together: Part<K>[];
  apart: Part<K>[];
  noun: string;
}

type QuadProps<K extends string> = ControlProps<Quad<K>> & { initial?: Quad<K> };

function QuadInput<K extends string>({
  label,
  value,
  mixed,
  bindable,
  onChange,
  initial,
  shape,
}: QuadProps<K> & { shape: Shape<K> }): ReactNode {
  const written: Partial<Record<K, number>> =
    typeof value === "number" ? expand(shape.keys, value) : (value ?? {});
  const agree = (keys: readonly K[]): boolean => new Set(keys.map((key) => written[key])).size === 1;
  const [apart, setApart] = useState(() => !shape.together.every(([, , keys]) => agree(keys)));
  const set = (
    keys: readonly K[],
    number: number | undefined,
    burst?: boolean,
  ): ReturnType<typeof onChange> =>
    onChange(
      collapse(shape.keys, { ...written, ...Object.fromEntries(keys.map((key) => [key, number])) }),
      burst,
    );
  return (
    <OrExpression of={{ label, value, bindable, onChange }} want={NUMBER}>
      <div className="flex min-w-0 flex-1 items-start gap-0.5">
        <div
          className={`grid min-w-0 flex-1 gap-1.5 ${apart || shape.together.length > 1 ? "grid-cols-2" : ""}`}
        >
          {(apart ? shape.apart : shape.together).map(([name, icon, keys]) => (
            <NumberInput
              key={name}
              label={`${label} ${name}`.trim()}
              prefix={icon}
              bounds={shape.bounds}
              placeholder={expand(shape.keys, initial)[keys[0] as K]}
              value={agree(keys) ? written[keys[0] as K] : undefined}
              mixed={mixed || !agree(keys)}
              onChange={(number, burst) => set(keys, number, burst)}
            />
          ))}
        </div>
        <IconButton
          icon={Scan}
          label={`${label}: each ${shape.noun}`}
          pressed={apart}
          onClick={() => setApart(!apart)}
          className="-mr-1.5"
        />
      </div>
    </OrExpression>
  );
}

const SIDES_SHAPE: Shape<Side> = {
  keys: SIDES,
  bounds: BOUNDS.space,
  noun: "side",
  together: [
    ["horizontal", <MoveHorizontal key="icon" size={13} />, ["start", "end"]],
    ["vertical", <MoveVertical key="icon" size={13} />, ["top", "bottom"]],
  ],
  apart: [
    ["start", <ArrowLeftToLine key="icon" size={13} />, ["start"]],
    ["top", <ArrowUpToLine key="icon" size={13} />, ["top"]],
    ["end", <ArrowRightToLine key="icon" size={13} />, ["end"]],
    ["bottom", <ArrowDownToLine key="icon" size={13} />, ["bottom"]],
  ],
};

type Corner = (typeof CORNERS)[number];
const cornerIcon = (turn: string): ReactNode => <SquareRoundCorner size={13} className={turn} />;

const CORNERS_SHAPE: Shape<Corner> = {
  keys: CORNERS,
  bounds: BOUNDS.radius,
  noun: "corner",
  together: [["", cornerIcon(""), CORNERS]],
  apart: [
    ["top start", cornerIcon("-rotate-90"), ["topStart"]],
    ["top end", cornerIcon(""), ["topEnd"]],
    ["bottom start", cornerIcon("rotate-180"), ["bottomStart"]],
    ["bottom end", cornerIcon("rotate-90"), ["bottomEnd"]],
  ],
};

export function SidesInput(props: QuadProps<Side>): ReactNode {
  return <QuadInput {...props} shape={SIDES_SHAPE} />;
}

export function CornersInput(props: QuadProps<Corner>): ReactNode {
  return <QuadInput {...props} shape={CORNERS_SHAPE} />;
}
