import type { ReactNode } from "react";
import type { Json } from "@/lib/card/values";

/** Props are whatever a marketer typed, so a component checks them. */
function amount(value: Json | undefined, otherwise: number): number {
  const number = typeof value === "string" ? Number.parseFloat(value) : value;
  return typeof number === "number" && Number.isFinite(number) && number >= 0 ? number : otherwise;
}

/** The shop's own component, which a card can hold as a custom node. */
export function LoyaltyPoints(props: { points?: Json; goal?: Json }): ReactNode {
  const points = amount(props.points, 320);
  const goal = amount(props.goal, 500);
  const reached = points >= goal;
  return (
    <div className="flex h-full min-w-40 flex-col justify-center gap-2">
      <div className="flex items-baseline justify-between gap-3">
        <strong className="text-[18px]">{points} points</strong>
        <span className="text-sm">{reached ? "Reward unlocked" : `${goal - points} to your reward`}</span>
      </div>
      <div className="h-2 rounded-full bg-current/15">
        <div
          className="h-full rounded-full bg-current"
          style={{ width: `${reached ? 100 : (100 * points) / goal}%` }}
        />
      </div>
    </div>
  );
}
