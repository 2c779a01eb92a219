import { useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { hasFocus, isCovered, watchNear } from "../dom";

/** Blocks nest three deep, this many in each, so that a long list has few stand-ins too. */
const FAN = 16;
const AHEAD = 900;
const USUAL_ROW = 56;

/** A block lays its rows out as the container around it would. */
const BLOCK: CSSProperties = {
  display: "inherit",
  flexDirection: "inherit",
  gap: "inherit",
  alignItems: "inherit",
  gridTemplateColumns: "inherit",
  gridColumn: "1 / -1",
  alignSelf: "stretch",
  flex: "none",
};

interface WindowedProps {
  from: number;
  to: number;
  /** How many rows are drawn together. */
  block: number;
  sideways: boolean;
  draw(from: number, to: number): ReactNode;
}

interface BlockProps extends WindowedProps {
  /** How many rows it can hold. */
  span: number;
  /** The room that a row took, in each block that has been drawn. */
  measured: Map<string, number>;
  /** And in those that have not. */
  estimate: number;
}

function blocksOf(props: BlockProps, span: number): ReactNode {
  return Array.from({ length: Math.ceil((props.to - props.from) / span) }, (_, index) => {
    const from = props.from + index * span;
    return <Block key={index} {...props} span={span} from={from} to={Math.min(from + span, props.to)} />;
  });
}

/** Some rows while they are near the view, and otherwise an empty box of their size. */
function Block(props: BlockProps): ReactNode {
  const { from, to, span, block, sideways, measured, estimate, draw } = props;
  const ref = useRef<HTMLDivElement>(null);
  const [near, setNear] = useState(false);
  const [name, count] = [`${from} ${span}`, to - from];
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const stop = watchNear(element, AHEAD, (now) => {
      // Under another screen it stays as it was left.
      if (now === near || (!now && (hasFocus(element) || isCovered(element)))) return;
      const size = sideways ? element.offsetWidth : element.offsetHeight;
      if (!now && size > 0) measured.set(name, size / count);
      flushSync(() => setNear(now));
    });
    return stop;
  }, [near, sideways, measured, name, count]);
  const room = { [sideways ? "width" : "height"]: count * (measured.get(name) ?? estimate) };
  return (
    // Another element, so that rows with a transition do not play out as they are put away.
    <div key={String(near)} ref={ref} style={near ? BLOCK : { ...BLOCK, ...room, overflowAnchor: "none" }}>
      {near && (span === block ? draw(from, to) : blocksOf(props, span / FAN))}
    </div>
  );
}

/** The rows from `from` on, of any height, in whatever scrolls them. Those before it give the first estimate. */
export function Windowed(props: WindowedProps): ReactNode {
  const { block, sideways } = props;
  const ref = useRef<HTMLDivElement>(null);
  const [measured] = useState(() => new Map<string, number>());
  const [estimate, setEstimate] = useState(USUAL_ROW);
  useLayoutEffect(() => {
    const siblings = [...(ref.current?.parentElement?.children ?? [])] as HTMLElement[];
    const earlier = siblings[siblings.indexOf(ref.current as HTMLElement) - block];
    if (!earlier || !ref.current) return;
    const side = sideways ? "offsetLeft" : "offsetTop";
    const room = Math.abs(ref.current[side] - earlier[side]);
    if (room > 0) setEstimate(room / block);
  }, [block, sideways]);
  const span = block * FAN * FAN;
  return (
    <div ref={ref} style={BLOCK}>
      {blocksOf({ ...props, span, measured, estimate }, span)}
    </div>
  );
}
