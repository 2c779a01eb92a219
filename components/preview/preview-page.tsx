"use client";

import clsx from "clsx";
import { Link2Off, LoaderCircle, TimerOff, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { CardView } from "@/sdk";
import { Notice } from "../ui/states";
import { TappableCard } from "./tappable-card";
import { usePreview, type Ending } from "./use-preview";

interface MessageProps {
  icon: LucideIcon;
  title: string;
  advice?: string;
}

const ASK_AGAIN = "Ask for a new one. “On my phone” in the editor makes it.";

const ENDINGS: Record<Ending, MessageProps> = {
  expired: { icon: TimerOff, title: "This link has expired", advice: ASK_AGAIN },
  revoked: { icon: Link2Off, title: "This link has been revoked", advice: ASK_AGAIN },
  unknown: {
    icon: Link2Off,
    title: "This link does not work",
    advice: "It may be incomplete, or it may have expired long ago.",
  },
};

function Message({ icon: Icon, title, advice }: MessageProps): ReactNode {
  return (
    <div role="alert" className="m-auto flex max-w-72 flex-col items-center gap-2 text-center">
      <Icon size={28} className={clsx("mb-1 text-zinc-500", Icon === LoaderCircle && "animate-spin")} />
      <h1 className="text-[17px] font-semibold">{title}</h1>
      {advice && <p className="text-zinc-600 dark:text-zinc-400">{advice}</p>}
    </div>
  );
}

function Header({ name, offline }: { name: string; offline?: boolean }): ReactNode {
  return (
    <header className="flex h-14 shrink-0 items-center justify-between gap-3">
      <h1 className="truncate font-semibold">{name}</h1>
      <p
        role="status"
        aria-label="Connection"
        className="flex shrink-0 items-center gap-1.5 text-sm text-zinc-600 dark:text-zinc-400"
      >
        <span
          className={clsx("size-2 rounded-full", offline ? "animate-pulse bg-amber-500" : "bg-green-500")}
        />
        {offline ? "Reconnecting…" : "Following the draft"}
      </p>
    </header>
  );
}

/** A card that lacks a value cannot run, but its looks can still be judged. */
function WithheldCard({ card, reason }: { card: DeliveredCard; reason: string }): ReactNode {
  return (
    <div className="flex flex-col gap-4 [&_[data-mark=hidden]]:opacity-40!">
      <CardView card={card} still />
      <Notice tone="warning">
        This is only a picture: the card's first sample would be served nothing. {reason}
      </Notice>
    </div>
  );
}

/** What a preview link opens: one card's draft, for someone who is not signed in. */
export function PreviewPage({ token }: { token: string }): ReactNode {
  const { draft, ending, offline } = usePreview(token);
  return (
    <div className="bg-zinc-100 dark:bg-zinc-950 dark:text-zinc-50">
      <main className="mx-auto flex min-h-dvh max-w-205 flex-col px-4 pb-4">
        {ending ? (
          <Message {...ENDINGS[ending]} />
        ) : draft ? (
          <>
            <Header name={draft.name} offline={offline} />
            {draft.withheld ? (
              <WithheldCard card={draft.card} reason={draft.withheld} />
            ) : (
              <TappableCard card={draft.card} token={token} />
            )}
          </>
        ) : offline ? (
          <Message icon={LoaderCircle} title="Cardstock cannot be reached" advice="Trying again…" />
        ) : (
          <Message icon={LoaderCircle} title="Loading the preview…" />
        )}
      </main>
    </div>
  );
}
