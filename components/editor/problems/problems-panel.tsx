import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "../../ui/badge";
import { ProblemList } from "./problem-list";
import { useProblems } from "./use-problems";

export function ProblemCount(): ReactNode {
  const { length } = useProblems();
  return length > 0 && <Badge tone="danger">{length}</Badge>;
}

export function ProblemsPanel(): ReactNode {
  const problems = useProblems();
  return problems.length > 0 ? (
    <div className="h-full overflow-y-auto p-1.5">
      <ProblemList problems={problems} />
    </div>
  ) : (
    <p className="flex h-full items-center justify-center gap-2 text-sm text-muted">
      <CircleCheck size={16} className="text-green-700" /> No problems. This card is ready to publish.
    </p>
  );
}
