import { useState, type ReactNode } from "react";
import type { CampaignRecord, UpdateCampaign } from "@/lib/api/campaigns";
import type { LiveUse } from "@/lib/api/cards";
import { isTest, phaseCause } from "@/lib/targeting/phase";
import { Button } from "../ui/button";
import { Dialog, DialogActions } from "../ui/dialog";
import { listNames } from "./names";

type Named = { name: string }[];

/** Whether people may have seen it. */
export function hasBegun({ status, phaseStartedAt, startsAt }: CampaignRecord): boolean {
  if (phaseStartedAt === null) return false;
  // Only a phase that waits for its schedule can lie ahead. Elsewhere this machine's clock must not decide.
  return status === "running" || phaseStartedAt !== startsAt || Date.parse(phaseStartedAt) <= Date.now();
}

export function beginsPhase(campaign: CampaignRecord, changes: UpdateCampaign): boolean {
  return hasBegun(campaign) && phaseCause(campaign, { ...campaign, ...changes }) !== undefined;
}

/** Whether a change begins a phase in which people are assigned afresh. */
export function restartsTest(campaign: CampaignRecord, changes: UpdateCampaign): boolean {
  return beginsPhase(campaign, changes) && (isTest(campaign) || isTest({ ...campaign, ...changes }));
}

/** The uses in which another version begins a new phase of a running test. */
export function testsAmong(uses: LiveUse[]): LiveUse[] {
  return uses.filter(({ test, scheduled }) => test && !scheduled);
}

export function describeNewPhase(tests: Named): string {
  return `This begins a new phase of ${listNames(tests)}, with its own results. People are assigned afresh, so some will see another variant. The results so far are kept apart, and can still be read.`;
}

/** `confirm` asks before tests begin a new phase. Draw `dialog` somewhere. */
export function usePhaseWarning(): { confirm: (tests: Named) => Promise<boolean>; dialog: ReactNode } {
  const [asked, setAsked] = useState<{ tests: Named; resolve: (agreed: boolean) => void }>();
  const answer = (agreed: boolean): void => {
    asked?.resolve(agreed);
    setAsked(undefined);
  };
  return {
    confirm: (tests) =>
      new Promise((resolve) => (tests.length > 0 ? setAsked({ tests, resolve }) : resolve(true))),
    dialog: asked && (
      <Dialog
        title="Begin a new phase?"
        description={describeNewPhase(asked.tests)}
        onClose={() => answer(false)}
      >
        <DialogActions>
          <Button onClick={() => answer(false)}>Cancel</Button>
          <Button variant="primary" onClick={() => answer(true)}>
            Begin a new phase
          </Button>
        </DialogActions>
      </Dialog>
    ),
  };
}
