import type { ReactNode } from "react";
import { Badge } from "../../ui/badge";
import { CheckStatus } from "./check-status";
import { ProblemList } from "./problem-list";
import { useLivePlacements } from "./use-formats";
import { useProblems } from "./use-problems";
import { useWarnings } from "./use-warnings";
import { NoteList, WarningList } from "./warning-list";

export function ProblemCount({ path }: { path: string }): ReactNode {
  const blocking = useProblems().length;
  const count = blocking + useWarnings(useLivePlacements(path)).total;
  return count > 0 && <Badge tone={blocking > 0 ? "danger" : "warning"}>{count}</Badge>;
}

export function ProblemsPanel({ path }: { path: string }): ReactNode {
  const problems = useProblems();
  const warnings = useWarnings(useLivePlacements(path));
  return (
    <div
      data-problems
      tabIndex={-1}
      aria-busy={warnings.checking}
      className="flex h-full flex-col overflow-y-auto p-1.5 outline-none"
    >
      {problems.length > 0 && <ProblemList problems={problems} />}
      <WarningList {...warnings} />
      <CheckStatus
        warnings={warnings}
        blocking={problems.length}
        className={warnings.notes.length > 0 ? "px-2 py-1.5" : "m-auto"}
      />
      <NoteList {...warnings} />
    </div>
  );
}
