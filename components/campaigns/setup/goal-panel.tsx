import type { ReactNode } from "react";
import { Field, Input, Select } from "../../ui/form";
import { Panel } from "../../ui/panel";
import { NumberInput } from "./number-input";
import type { Setup } from "./setup";
import type { SetupForm } from "./use-setup";

export function GoalPanel({ form: { setup, edit, problems, strict } }: { form: SetupForm }): ReactNode {
  const isTap = setup.goal === "tap";
  return (
    <Panel title="Goal">
      <div className="flex flex-wrap items-start gap-3">
        <Field label="Success is" problem={isTap ? problems.goal : undefined} className="flex-1 basis-44">
          {(control) => (
            <Select
              {...control}
              value={setup.goal}
              onChange={({ target }) => edit({ goal: target.value as Setup["goal"] })}
            >
              <option value="tap">A tap on the card</option>
              <option value="conversion">A conversion</option>
            </Select>
          )}
        </Field>
        {!isTap && (
          <Field
            label="Conversion name"
            hint="Exactly as your app reports it."
            problem={strict ? problems.goal : undefined}
            className="flex-1 basis-44"
          >
            {(control) => (
              <Input
                {...control}
                maxLength={100}
                autoComplete="off"
                spellCheck={false}
                placeholder="Such as purchase"
                value={setup.conversion}
                onChange={({ target }) => edit({ conversion: target.value })}
              />
            )}
          </Field>
        )}
        <Field
          label="Counts for"
          hint="From a person’s first view."
          problem={problems.windowDays}
          className="w-40"
        >
          {(control) => (
            <NumberInput
              {...control}
              unit="days"
              value={setup.windowDays}
              onChange={(windowDays) => edit({ windowDays })}
            />
          )}
        </Field>
      </div>
    </Panel>
  );
}
