import type { ReactNode } from "react";
import type { PlacementRecord } from "@/lib/api/placements";
import { PlacementOptions } from "../../placements/placement-options";
import { useAll } from "../../shell/paging";
import { Field, Select } from "../../ui/form";
import { Panel } from "../../ui/panel";
import { NumberInput } from "./number-input";
import type { SetupForm } from "./use-setup";

export function PlacementPanel({
  form: { campaign, setup, edit, problems },
}: {
  form: SetupForm;
}): ReactNode {
  const { data: placements } = useAll<PlacementRecord>("/placements");
  const isFixed = campaign.status !== "draft";
  return (
    <Panel title="Where">
      <div className="grid grid-cols-[minmax(0,1fr)_6rem] items-start gap-3">
        <Field label="Placement" problem={problems.placement}>
          {(control) => (
            <Select
              {...control}
              disabled={isFixed}
              value={setup.placement}
              onChange={({ target }) => edit({ placement: target.value })}
            >
              {placements ? <PlacementOptions placements={placements} /> : <option>{setup.placement}</option>}
            </Select>
          )}
        </Field>
        <Field label="Priority" problem={problems.priority}>
          {(control) => (
            <NumberInput {...control} value={setup.priority} onChange={(priority) => edit({ priority })} />
          )}
        </Field>
      </div>
      <p className="-mt-1.5 text-xs text-muted">
        The highest priority comes first, and a tie goes to the one started last.
        {isFixed && " Once started, a campaign stays in its placement."}
      </p>
    </Panel>
  );
}
