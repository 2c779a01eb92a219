import clsx from "clsx";
import { Redo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { CardRecord, LiveUse } from "@/lib/api/cards";
import type { VersionRecord } from "@/lib/api/versions";
import { RollBackButton } from "../../campaigns/roll-back-button";
import { Badge } from "../../ui/badge";
import { RelativeTime } from "../../ui/relative-time";
import { sideName, type Pair, type Side } from "./side";

interface VersionListProps {
  record: CardRecord;
  versions: VersionRecord[];
  pair: Pair;
  picked: Side;
  onPick: (side: Side) => void;
  onRolled: () => Promise<unknown>;
}

interface RowProps extends Pick<VersionListProps, "pair" | "picked" | "onPick"> {
  side: Side;
  /** Shown while the row is the picked one. */
  actions?: ReactNode;
  children: ReactNode;
}

function Row({ side, pair, picked, onPick, actions, children }: RowProps): ReactNode {
  const place = pair.after === side ? "Right" : pair.before === side ? "Left" : undefined;
  return (
    <li
      className={clsx(
        "rounded-lg",
        side === picked ? "bg-accent-soft" : place ? "bg-field" : "hover:bg-zinc-50",
      )}
    >
      <button
        type="button"
        aria-current={side === picked}
        onClick={() => onPick(side)}
        className="flex w-full flex-col gap-0.5 rounded-lg px-3 py-2 text-left text-sm"
      >
        <span className="flex items-center justify-between font-semibold">
          {sideName(side)} {place && <span className="text-xs font-normal text-muted">{place}</span>}
        </span>
        {children}
      </button>
      {side === picked && <div className="flex flex-col gap-1 px-3 pb-2.5 empty:hidden">{actions}</div>}
    </li>
  );
}

/** The placement says enough, unless the card is in it more than once. */
function targetOf(use: LiveUse, all: LiveUse[]): string {
  if (use.test) return `“${use.variantName}” of “${use.name}”`;
  return all.some((other) => other !== use && other.placement === use.placement)
    ? `“${use.name}”`
    : `in ${use.placement}`;
}

export function VersionList({ record, versions, onRolled, ...shared }: VersionListProps): ReactNode {
  return (
    <ol aria-label="Versions" className="flex flex-col gap-1">
      <Row side="draft" {...shared}>
        <span className="text-muted">What you are editing now</span>
      </Row>
      {versions.map(({ version, author, createdAt, note }) => {
        const uses = record.live.filter((use) => use.version === version);
        const live = [
          ...new Set(uses.map((use) => `${use.scheduled ? "Scheduled" : "Live"} in ${use.placement}`)),
        ];
        const actions = record.live
          .filter((use) => use.version !== version)
          .map((use) => (
            <RollBackButton
              key={`${use.campaign} ${use.variant}`}
              size="sm"
              icon={version > use.version ? Redo2 : undefined}
              campaign={use.campaign}
              variant={use.variant}
              card={record.id}
              to={version}
              onRolled={onRolled}
            >
              <span className="truncate" title={`Campaign “${use.name}”`}>
                {version < use.version ? "Roll back" : "Roll forward"} {targetOf(use, record.live)}
              </span>
            </RollBackButton>
          ));
        return (
          <Row key={version} side={version} actions={actions} {...shared}>
            {note && (
              <span className={clsx("wrap-anywhere", version !== shared.picked && "line-clamp-2")}>
                {note}
              </span>
            )}
            <span className="wrap-anywhere text-muted">
              {author} · <RelativeTime instant={createdAt} />
            </span>
            {live.length > 0 && (
              <span className="mt-1 flex flex-wrap gap-1 overflow-hidden">
                {live.map((where) => (
                  <Badge key={where} tone="good">
                    {where}
                  </Badge>
                ))}
              </span>
            )}
          </Row>
        );
      })}
    </ol>
  );
}
