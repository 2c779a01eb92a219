import type { ReactNode } from "react";
import type { Scope } from "../../runtime/scope";
import { say } from "../flow";
import { onlyHere } from "../icons";

interface NoticeProps {
  scope?: Scope;
  status: "loading" | "empty" | "error";
  empty?: string;
  retry(): void;
}

/** What is shown in a state that the card has drawn nothing for. */
export function Notice({ scope, status, empty = "Nothing here yet.", retry }: NoticeProps): ReactNode {
  return (
    <div className="cs-notice" role="status">
      {status === "loading" && <span className="cs-spinner" role="img" aria-label={say(scope, "Loading")} />}
      {status === "empty" && <span className="cs-quiet">{say(scope, empty)}</span>}
      {status === "error" && (
        <>
          <span className="cs-quiet">{say(scope, "This could not be loaded.")}</span>
          <button type="button" className="cs-link" onClick={onlyHere(retry)}>
            {say(scope, "Try again")}
          </button>
        </>
      )}
    </div>
  );
}
