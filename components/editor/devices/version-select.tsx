import clsx from "clsx";
import { GitBranch } from "lucide-react";
import type { ReactNode } from "react";
import { VERSIONS } from "../target/versions";
import { isOlder, type Frame } from "./devices";
import { changeFrame } from "./frames";

/** Chooses the app that a frame stands for. A real select lies unseen over its face. */
export function VersionSelect({ frame }: { frame: Frame }): ReactNode {
  const older = isOlder(frame);
  return (
    <span
      className={clsx(
        "relative flex shrink-0 items-center justify-center gap-1 outline-accent has-focus-visible:outline-2",
        older
          ? "mx-1 h-5 rounded-full bg-amber-100 px-2 text-xs font-medium text-amber-800"
          : "size-7 rounded-md text-muted hover:bg-field hover:text-ink",
      )}
    >
      <GitBranch size={older ? 12 : 15} />
      {older && `schema ${frame.schemaVersion}`}
      <select
        aria-label="This device’s app"
        title="This device’s app"
        value={older ? frame.schemaVersion : ""}
        onChange={({ target }) =>
          changeFrame(frame.key, { schemaVersion: Number(target.value) || undefined })
        }
        className="absolute inset-0 cursor-pointer opacity-0"
      >
        <option value="">The latest app</option>
        {VERSIONS.slice(0, -1).map((version) => (
          <option key={version} value={version}>
            An app on schema {version}
          </option>
        ))}
      </select>
    </span>
  );
}
