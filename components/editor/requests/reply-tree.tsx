import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Path } from "@/lib/card/problem";
import { isRecord, type Json } from "@/lib/card/values";

export interface ReplyClicks {
  onField?: (path: Path, value: Json) => void;
  onRepeat?: (path: Path, items: Json[]) => void;
  /** Narrows the reply to one of its lists or groups. */
  onPick?: (path: Path) => void;
}

interface BranchProps extends ReplyClicks {
  name: string;
  path: Path;
  value: Json;
  depth: number;
}

const OPEN_DEPTH = 3;
const LINE = "flex h-6 w-full min-w-0 items-center gap-1.5 rounded pr-1.5 text-left -outline-offset-2";
const ACTION = "h-6 shrink-0 rounded px-1.5 font-medium text-accent -outline-offset-2 hover:bg-accent-soft";

function Leaf({ name, path, value, depth, onField }: BranchProps): ReactNode {
  const style = { paddingLeft: 20 + depth * 10 };
  const content = (
    <>
      <span className="max-w-[60%] shrink-0 truncate font-medium">{name}</span>
      <span className="ml-auto truncate text-muted">{value === null ? "nothing" : String(value)}</span>
    </>
  );
  return onField ? (
    <button
      type="button"
      aria-label={`Show ${name}`}
      style={style}
      onClick={() => onField(path, value)}
      className={`${LINE} hover:bg-accent-soft`}
    >
      {content}
    </button>
  ) : (
    <p style={style} className={LINE}>
      {content}
    </p>
  );
}

/** A list is shown by its first item, which stands for all of them. */
function insidesOf(value: Json, path: Path): Pick<BranchProps, "name" | "path" | "value">[] {
  if (isRecord(value))
    return Object.entries(value).map(([name, item]) => ({ name, path: [...path, name], value: item }));
  const first = Array.isArray(value) ? value[0] : undefined;
  if (first === undefined) return [];
  return isRecord(first)
    ? insidesOf(first, [...path, 0])
    : [{ name: "each item", path: [...path, 0], value: first }];
}

function Branch(props: BranchProps): ReactNode {
  const { name, path, value, depth, onField, onRepeat, onPick } = props;
  const [open, setOpen] = useState(depth < OPEN_DEPTH);
  if (typeof value !== "object" || value === null) return <Leaf {...props} />;
  const isList = Array.isArray(value);
  const canPick = path.length > 0 && path.every((step) => typeof step === "string" && !step.includes("."));
  return (
    <>
      <div className="flex">
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          style={{ paddingLeft: 2 + depth * 10 }}
          className={`${LINE} hover:bg-field`}
        >
          <ChevronRight size={12} className={`shrink-0 text-muted ${open ? "rotate-90" : ""}`} />
          <span className="truncate font-medium">{name}</span>
          {isList && <span className="shrink-0 text-muted">{value.length > 0 ? "list" : "empty list"}</span>}
        </button>
        {onPick && canPick && (
          <button
            type="button"
            aria-label={`Use only ${name}`}
            title="Apps get only this part"
            onClick={() => onPick(path)}
            className={ACTION}
          >
            Use
          </button>
        )}
        {onRepeat && isList && (
          <button
            type="button"
            aria-label={`Repeat over ${name}`}
            title="One copy of a layer for each item"
            onClick={() => onRepeat(path, value)}
            className={ACTION}
          >
            Repeat
          </button>
        )}
      </div>
      {open &&
        insidesOf(value, path).map((inner) => (
          <Branch key={inner.name} {...inner} {...{ onField, onRepeat, onPick }} depth={depth + 1} />
        ))}
    </>
  );
}

export function ReplyTree({
  value,
  name = "Reply",
  ...clicks
}: ReplyClicks & { value: Json; name?: string }): ReactNode {
  return (
    <div
      role="group"
      aria-label="Sample reply"
      className="max-h-72 overflow-y-auto rounded-lg border p-1 text-xs"
    >
      <Branch name={name} path={[]} value={value} depth={0} {...clicks} />
    </div>
  );
}
