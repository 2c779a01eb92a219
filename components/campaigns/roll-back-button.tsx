import { Undo2, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { useSWRConfig } from "swr";
import type { CampaignRecord, CardVariant } from "@/lib/api/campaigns";
import { own } from "@/lib/card/values";
import { api, messageOf } from "../api";
import { Button } from "../ui/button";

const UNDO_MS = 15_000;

/** The version that the variant showed before this one, else the one that was published before it. */
export function rollBackTarget(campaign: CampaignRecord, variant: CardVariant): number | undefined {
  return (
    own(campaign.previousVersions, variant.key) ?? (variant.version > 1 ? variant.version - 1 : undefined)
  );
}

/** Reads the campaign first, so that a change made since the page loaded is not overwritten. */
async function showVersion(path: string, card: string, version: number): Promise<CampaignRecord> {
  const { name, variants } = await api<CampaignRecord>("GET", path);
  if (!variants.some((variant) => variant.card === card))
    throw new Error(`The campaign “${name}” no longer shows this card.`);
  return api("PATCH", path, {
    variants: variants.map(({ cardName: _cardName, ...variant }) =>
      variant.card === card ? { ...variant, version } : variant,
    ),
  });
}

interface RollBackButtonProps {
  campaign: string;
  card: string;
  to: number;
  /** Given, the confirmation offers to go back to this version. A toast cannot be clicked over a dialog. */
  undoTo?: number;
  icon?: LucideIcon;
  size?: "sm" | "md";
  onRolled?: () => Promise<unknown>;
  children: ReactNode;
}

/** Moves a campaign to another version of its card in one click. */
export function RollBackButton({
  campaign,
  card,
  to,
  undoTo,
  icon = Undo2,
  size,
  onRolled,
  children,
}: RollBackButtonProps): ReactNode {
  const { mutate } = useSWRConfig();
  const [busy, setBusy] = useState(false);
  const path = `/campaigns/${campaign}`;

  async function roll(version: number, undo?: number): Promise<void> {
    setBusy(true);
    try {
      const changed = await showVersion(path, card, version);
      await Promise.all([mutate(path, changed, { revalidate: false }), onRolled?.()]);
      const action = undo ? { label: "Undo", onClick: () => void roll(undo) } : undefined;
      toast.success(`“${changed.name}” now shows version ${version}.`, {
        action,
        duration: action && UNDO_MS,
      });
    } catch (error) {
      toast.error(messageOf(error));
    }
    setBusy(false);
  }

  // The label changes under the pointer, so a double click would go back two versions.
  return (
    <Button size={size} icon={icon} busy={busy} onClick={({ detail }) => detail < 2 && void roll(to, undoTo)}>
      {children}
    </Button>
  );
}
