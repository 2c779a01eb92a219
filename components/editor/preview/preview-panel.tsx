import clsx from "clsx";
import { RotateCcw } from "lucide-react";
import { useId, useMemo, type ReactNode } from "react";
import { own } from "@/lib/card/values";
import { useLibrary } from "../../library/use-library";
import { Button } from "../../ui/button";
import { useCommand } from "../commands/command-controls";
import { deviceOf } from "../devices/devices";
import { useEditor } from "../store/context";
import { usePreferences } from "../store/preferences";
import { showValue } from "./entries";
import { hostPathsOf } from "./host-variables";
import { changeRun, forgetRemembered, useSession, type Run } from "./session";

const DOTS = { action: "bg-accent", state: "bg-green-600", skipped: "bg-amber-500" };

interface PartProps {
  title: string;
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

function Part({ title, action, className, children }: PartProps): ReactNode {
  const id = useId();
  return (
    <section
      aria-labelledby={id}
      className={clsx("flex flex-col gap-1.5 border-t px-3.5 py-2.5 text-sm", className)}
    >
      <div className="flex h-7 shrink-0 items-center justify-between">
        <h3 id={id} className="font-semibold">
          {title}
        </h3>
        {action}
      </div>
      {children}
    </section>
  );
}

function HostVariables(): ReactNode {
  const card = useEditor((state) => state.card);
  const { blocks } = useLibrary().library;
  const paths = useMemo(() => hostPathsOf(card, blocks), [card, blocks]);
  const typed = useSession((session) => session.typed);
  return (
    <Part title="Shared by the app">
      {paths.map((path) => (
        <label key={path} className="grid grid-cols-2 items-center gap-2">
          <span className="truncate">host.{path}</span>
          <input
            value={own(typed, path) ?? ""}
            placeholder="Not set"
            onChange={(event) => useSession.setState({ typed: { ...typed, [path]: event.target.value } })}
            className="h-7 min-w-0 rounded-md bg-field px-2 placeholder:text-muted"
          />
        </label>
      ))}
      <p className="text-xs text-muted">
        {paths.length > 0
          ? "A text, a number, true or false, or JSON."
          : "This card reads no variable of the app's, such as host.cartCount."}
      </p>
    </Part>
  );
}

function Log({ frame, entries }: { frame: string; entries: Run["entries"] }): ReactNode {
  const clear = entries.length > 0 && (
    <Button variant="ghost" size="sm" onClick={() => changeRun(frame, () => ({ entries: [] }))}>
      Clear
    </Button>
  );
  return (
    <Part title="Log" action={clear}>
      <div role="log" aria-label="Actions and changes of state">
        {entries.length === 0 && (
          <p className="text-xs text-muted">
            Use the card. Its actions and changes of state are listed here.
          </p>
        )}
        <ol className="flex flex-col gap-2.5">
          {entries.map(({ id, kind, title, detail, source }) => (
            <li key={id} className="flex gap-2 wrap-anywhere">
              <span className={clsx("mt-1.5 size-1.5 shrink-0 rounded-full", DOTS[kind])} />
              <div className="min-w-0">
                <p className={kind === "state" ? "font-mono text-xs/5" : "font-medium"}>{title}</p>{" "}
                {detail && <p className="text-zinc-700">{detail}</p>}{" "}
                {source && <p className="text-xs text-muted">{source}</p>}
              </div>
            </li>
          ))}
        </ol>
      </div>
    </Part>
  );
}

/** Takes the inspector's place in Preview. */
export default function PreviewPanel(): ReactNode {
  const frames = usePreferences((preferences) => preferences.frames);
  const chosen = useEditor((state) => state.activeFrame);
  const remembers = useEditor(({ card }) => card.remember !== undefined);
  const frame = frames.find(({ key }) => key === chosen) ?? frames[0];
  const run = useSession((session) => frame && session.runs[frame.key]);
  const restart = useCommand("restartPreview").run;
  if (!frame) return null;
  const values = Object.entries(run?.state ?? {});
  const forget = (): void => {
    forgetRemembered();
    restart();
  };
  return (
    <section aria-label="Preview" className="min-h-0 flex-1 overflow-y-auto">
      <div className="flex h-[43px] items-center justify-between gap-2 px-3.5 text-sm">
        <h2 className="truncate font-semibold">{deviceOf(frame).label}</h2>
        <Button size="sm" icon={RotateCcw} onClick={restart}>
          Restart
        </Button>
      </div>
      <Part
        title="State"
        action={
          remembers && (
            <Button variant="ghost" size="sm" onClick={forget}>
              Forget remembered
            </Button>
          )
        }
      >
        {values.length === 0 ? (
          <p className="text-xs text-muted">The card has no state here.</p>
        ) : (
          <dl className="grid grid-cols-2 gap-x-2 gap-y-1.5">
            {values.map(([name, value]) => (
              <div key={name} className="contents">
                <dt className="truncate">{name}</dt>
                <dd className="line-clamp-4 font-mono text-xs/5 wrap-anywhere">{showValue(value)}</dd>
              </div>
            ))}
          </dl>
        )}
      </Part>
      <HostVariables />
      <Log frame={frame.key} entries={run?.entries ?? []} />
    </section>
  );
}
