import { useId, type ReactNode } from "react";
import { Checkbox, Field, FieldProblem, Select } from "../../ui/form";
import { Panel } from "../../ui/panel";
import { NumberInput } from "./number-input";
import type { Setup } from "./setup";
import type { SetupForm } from "./use-setup";

function CapFields({ form: { setup, edit, problems } }: { form: SetupForm }): ReactNode {
  const id = useId();
  const { cap } = setup;
  const set = (changes: Partial<Setup["cap"]>): void => edit({ cap: { ...cap, ...changes } });
  const control = (problem?: string): object => ({
    "aria-invalid": Boolean(problem),
    "aria-describedby": problem && id,
    className: "w-16",
  });
  return (
    <div className="-mt-1 flex flex-col gap-1.5 pl-6.5">
      <div className="flex flex-wrap items-center gap-2">
        At most
        <NumberInput
          {...control(problems.capCount)}
          aria-label="Most views"
          value={cap.count}
          onChange={(count) => set({ count })}
        />
        views in
        {cap.unit !== "ever" && (
          <NumberInput
            {...control(problems.capLength)}
            aria-label="Length of the period"
            value={cap.length}
            onChange={(length) => set({ length })}
          />
        )}
        <Select
          aria-label="Period"
          value={cap.unit}
          onChange={({ target }) => set({ unit: target.value as Setup["cap"]["unit"] })}
          className="w-28"
        >
          <option value="hours">hours</option>
          <option value="days">days</option>
          <option value="ever">total</option>
        </Select>
      </div>
      <FieldProblem id={id}>{problems.capCount ?? problems.capLength}</FieldProblem>
    </div>
  );
}

export function LimitsPanel({ form }: { form: SetupForm }): ReactNode {
  const { setup, edit, problems } = form;
  return (
    <Panel title="Rollout and frequency">
      <Field
        label="Share of the audience"
        hint="Raising it only adds people: nobody changes variant. The rest get the placement’s next campaign."
        problem={problems.rollout}
      >
        {(control) => (
          <div className="flex items-center gap-4">
            <NumberInput
              {...control}
              unit="%"
              value={setup.rollout}
              onChange={(rollout) => edit({ rollout })}
              className="w-24"
            />
            <input
              type="range"
              aria-label="Rollout"
              value={Number(setup.rollout) || 0}
              onChange={({ target }) => edit({ rollout: target.value })}
              className="min-w-0 flex-1 accent-accent"
            />
          </div>
        )}
      </Field>
      <hr />
      <Checkbox
        label="Cap how often a person sees it"
        hint="Views are counted on each device."
        checked={setup.cap.on}
        onChange={(on) => edit({ cap: { ...setup.cap, on } })}
      />
      {setup.cap.on && <CapFields form={form} />}
      <Checkbox
        label="Not again once dismissed"
        hint="Whoever closes the card gets the next campaign from then on."
        checked={setup.untilDismissed}
        onChange={(untilDismissed) => edit({ untilDismissed })}
      />
    </Panel>
  );
}
