import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { CardView, type Handlers } from "@/sdk";
import { postCall } from "../api";

const SENDINGS: Record<string, string> = { call: "Call a connector", submit: "Submit the form" };

function telling(tell: (deed: string) => void): Handlers {
  return {
    onOpen: (url) => tell(`Open ${url}`),
    onEmit: (name, params) =>
      tell(
        `Tell the app “${name}”${Object.keys(params).length > 0 ? ` with ${JSON.stringify(params)}` : ""}`,
      ),
    onTrack: (name) => tell(`Track “${name}”`),
    onDismiss: () => tell("Close the card"),
    onTrace(trace) {
      const deed = trace.type === "action" && SENDINGS[trace.action.type];
      if (deed) tell(deed);
    },
    // Without a cause it is a node that only an app can draw, which is no answer to a tap.
    onSkip: ({ message, cause }) => cause instanceof Error && tell(`${message} ${cause.message}`),
  };
}

/** A card whose taps say what they would do, and do none of it. */
export function TappableCard({ card, token }: { card: DeliveredCard; token: string }): ReactNode {
  const [deeds, setDeeds] = useState<string[]>([]);
  const forget = (): void => setDeeds([]);
  return (
    <>
      <div
        onClickCapture={forget}
        onKeyDownCapture={forget}
        className="[&_[data-mark=empty]]:before:content-['Empty']!"
      >
        <CardView
          card={card}
          onCall={(values) => postCall(`/previews/${token}/calls`, values)}
          {...telling((deed) => setDeeds((earlier) => [...earlier, deed]))}
        />
      </div>
      <p className="mt-4 text-center text-sm text-zinc-600 dark:text-zinc-400">
        Tap to see what the app would do.
      </p>
      <div role="status" aria-label="What the tap would do" className="sticky bottom-4 mt-auto pt-4">
        {deeds.length > 0 && (
          <div className="flex items-start rounded-2xl bg-zinc-900 text-white shadow-pop dark:bg-zinc-700">
            <div className="min-w-0 flex-1 py-3 pl-4">
              <p className="text-xs text-zinc-300">In the app, this would</p>
              <ol className="mt-0.5 font-medium wrap-anywhere">
                {deeds.map((deed, index) => (
                  <li key={index} className="line-clamp-6">
                    {deed}
                  </li>
                ))}
              </ol>
            </div>
            <button
              type="button"
              aria-label="Hide"
              onClick={forget}
              className="grid size-11 place-items-center"
            >
              <X size={16} />
            </button>
          </div>
        )}
      </div>
    </>
  );
}
