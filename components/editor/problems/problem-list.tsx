import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Problem } from "@/lib/card/problem";
import { placeOf } from "@/lib/edit/locate";
import { nameOnScreen } from "@/lib/edit/screens";
import { useEditorStore } from "../store/context";
import { RaiseButton } from "../target/needs";

/** Each problem leads to its node. */
export function ProblemList({ problems, onGo }: { problems: Problem[]; onGo?: () => void }): ReactNode {
  const store = useEditorStore();
  const { card, select } = store.getState();
  return (
    <ul aria-label="Problems" className="text-sm">
      {problems.map(({ path, node: id, message, needs }, index) => {
        const { node, screen } = placeOf(card, id) ?? {};
        const go = (): void => {
          if (node) select([node.id]);
          else if (path.startsWith("sources")) store.setState({ paletteTab: "data" });
          onGo?.();
        };
        return (
          <li key={`${path} ${index}`} className="flex items-start gap-2">
            <button
              type="button"
              onClick={go}
              className="flex w-full gap-2 rounded-lg px-2 py-1.5 text-left -outline-offset-2 hover:bg-field"
            >
              <CircleAlert size={14} className="mt-0.5 shrink-0 text-danger" />
              <span className="min-w-0 wrap-anywhere">
                {node && <span className="mr-2 font-medium">{nameOnScreen(node, screen)}</span>} {message}
              </span>
            </button>
            {needs !== undefined && <RaiseButton to={needs} />}
          </li>
        );
      })}
    </ul>
  );
}
