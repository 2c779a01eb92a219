import { Braces, ChevronDown, ChevronUp } from "lucide-react";
import { Tabs } from "radix-ui";
import { lazy, useState, type ReactNode } from "react";
import { Badge } from "../../ui/badge";
import { IconButton } from "../../ui/button";
import { LazyPart } from "../../ui/lazy-part";
import { ProblemCount, ProblemsPanel } from "../problems/problems-panel";
import { useAuditing } from "../problems/use-warnings";
import { Splitter } from "../splitter";
import { useEditor } from "../store/context";
import { showDock, usePreferences, type DockTab } from "../store/preferences";
import { ReachLine } from "../target/reach";

const JsonPane = lazy(() => import("../json/json-pane"));
const DeliveredOutput = lazy(() => import("./delivered-output"));

function Tab({ value, children }: { value: DockTab; children: ReactNode }): ReactNode {
  return (
    <Tabs.Trigger
      value={value}
      onClick={() => showDock(value)}
      className="flex h-7 items-center gap-1.5 rounded-md px-2 text-sm font-medium text-muted hover:text-ink data-[state=active]:text-ink"
    >
      {children}
    </Tabs.Trigger>
  );
}

const PANEL = "h-full outline-none data-[state=inactive]:hidden";

/** The panel under the canvas. */
export function Dock({ path }: { path: string }): ReactNode {
  const { dockOpen, dockTab, dockHeight } = usePreferences();
  useAuditing();
  const jsonPending = useEditor((state) => state.jsonPending);
  const isCard = useEditor((state) => state.blockId === undefined);
  // Monaco loads when it is first shown, and then stays, with whatever is half typed in it.
  const [jsonWanted, setJsonWanted] = useState(false);
  if (dockOpen && dockTab === "json" && !jsonWanted) setJsonWanted(true);
  return (
    <Tabs.Root
      value={dockTab}
      onValueChange={(tab) => showDock(tab as DockTab)}
      className="relative shrink-0 border-t"
    >
      {dockOpen && <Splitter panel="dockHeight" />}
      <div className="flex h-9 items-center justify-between px-1.5">
        <Tabs.List aria-label="Bottom panel" className="flex shrink-0 gap-1">
          <Tab value="json">
            <Braces size={14} /> JSON {jsonPending && <Badge tone="warning">unfinished</Badge>}
          </Tab>
          <Tab value="problems">
            Problems <ProblemCount path={path} />
          </Tab>
          <Tab value="delivered">Delivered output</Tab>
        </Tabs.List>
        {isCard && <ReachLine path={path} />}
        <IconButton
          icon={dockOpen ? ChevronDown : ChevronUp}
          label={dockOpen ? "Hide the bottom panel" : "Show the bottom panel"}
          onClick={() => usePreferences.setState({ dockOpen: !dockOpen })}
        />
      </div>
      <div hidden={!dockOpen} className="max-h-[60vh] border-t" style={{ height: dockHeight }}>
        <Tabs.Content value="json" forceMount tabIndex={-1} className={PANEL}>
          {jsonWanted && (
            <LazyPart what="the JSON editor">
              <JsonPane path={path} />
            </LazyPart>
          )}
        </Tabs.Content>
        <Tabs.Content value="problems" tabIndex={-1} className={PANEL}>
          <ProblemsPanel path={path} />
        </Tabs.Content>
        <Tabs.Content value="delivered" tabIndex={-1} className={PANEL}>
          {dockOpen && (
            <LazyPart what="the delivered output">
              <DeliveredOutput />
            </LazyPart>
          )}
        </Tabs.Content>
      </div>
    </Tabs.Root>
  );
}
