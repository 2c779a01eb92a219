import type { ReactNode } from "react";
import type { CampaignRecord } from "@/lib/api/campaigns";
import { LATEST_SCHEMA_VERSION } from "@/lib/card/limits";
import { FORMAT_LABELS, FORMATS, type Format } from "@/lib/formats/native";
import { isEmptyEntry, problemOfEntry } from "../campaigns/time-entry";
import { TimeField } from "../campaigns/time-field";
import { ZoneField } from "../campaigns/zone-field";
import { useAll } from "../shell/paging";
import { Checkbox, Field, Input, Select } from "../ui/form";
import { Panel } from "../ui/panel";
import { TypedField } from "./person-panel";
import { useQuestion, type Past } from "./question";

const LIMITS = [1, 2, 3, 4, 5, 10, 20, 50];
const SCHEMA_VERSIONS = Array.from({ length: LATEST_SCHEMA_VERSION }, (_, index) => index + 1);

const set = useQuestion.setState;

function NumberChoice({
  label,
  field,
  choices,
}: {
  label: string;
  field: "limit" | "schemaVersion";
  choices: number[];
}): ReactNode {
  const value = useQuestion((question) => question[field]);
  return (
    <Field label={label}>
      {(control) => (
        <Select {...control} value={value} onChange={({ target }) => set({ [field]: Number(target.value) })}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </Select>
      )}
    </Field>
  );
}

export function DevicePanel(): ReactNode {
  const question = useQuestion();
  return (
    <Panel title="Device">
      <div className="grid grid-cols-2 gap-3">
        <TypedField
          label="Platform"
          type="platform"
          value={question.platform}
          onChange={(platform) => set({ platform })}
        />
        <TypedField
          label="App version"
          type="version"
          value={question.appVersion}
          onChange={(appVersion) => set({ appVersion })}
        />
        <TypedField
          label="Locale"
          type="locale"
          value={question.locale}
          onChange={(locale) => set({ locale })}
        />
        <NumberChoice label="Schema version" field="schemaVersion" choices={SCHEMA_VERSIONS} />
        <TypedField
          label="Custom components"
          type="text"
          value={question.components}
          onChange={(components) => set({ components })}
        />
        <NumberChoice label="Cards per placement" field="limit" choices={LIMITS} />
        <Field label="Format">
          {(control) => (
            <Select
              {...control}
              value={question.format}
              onChange={({ target }) => set({ format: target.value as Format })}
            >
              {FORMATS.map((format) => (
                <option key={format} value={format}>
                  {FORMAT_LABELS[format]}
                </option>
              ))}
            </Select>
          )}
        </Field>
      </div>
    </Panel>
  );
}

function PastFields({
  campaign: { id, name, frequencyCap, untilDismissed },
}: {
  campaign: CampaignRecord;
}): ReactNode {
  const history = useQuestion((question) => question.history);
  const past = history[id] ?? {};
  const change = (changes: Past): void =>
    void set({ history: { ...history, [id]: { ...past, ...changes } } });
  const count = (label: string, field: "views" | "hoursAgo"): ReactNode => (
    <Field label={label}>
      {(control) => (
        <Input
          {...control}
          type="number"
          min={0}
          placeholder="0"
          value={past[field] ?? ""}
          onChange={({ target }) => change({ [field]: target.value })}
        />
      )}
    </Field>
  );
  return (
    <div role="group" aria-label={name} className="flex flex-col gap-2 border-t pt-3">
      <p className="truncate text-sm text-muted">Their history with “{name}”</p>
      {frequencyCap && (
        <div className="grid grid-cols-2 gap-3">
          {count("Times seen", "views")}
          {frequencyCap.hours && count("Hours ago", "hoursAgo")}
        </div>
      )}
      {untilDismissed && (
        <Checkbox
          label="Dismissed it"
          checked={past.dismissed === true}
          onChange={(dismissed) => change({ dismissed })}
        />
      )}
    </div>
  );
}

/** History is asked for only where a campaign would mind it. */
export function MomentPanel({ placement }: { placement?: string }): ReactNode {
  const { at, timeZone } = useQuestion();
  const running = useAll<CampaignRecord>("/campaigns", { status: "running" }).data ?? [];
  const scheduled = useAll<CampaignRecord>("/campaigns", { status: "scheduled" }).data ?? [];
  const minding = [...running, ...scheduled].filter(
    (campaign) =>
      (campaign.frequencyCap ?? campaign.untilDismissed) && (!placement || campaign.placement === placement),
  );
  return (
    <Panel title="Moment and history">
      <TimeField
        label="Moment"
        hint={isEmptyEntry(at) ? "Left empty, it is now." : "With the campaigns as they are today."}
        problem={problemOfEntry(at, timeZone)}
        usualTime="12:00"
        timeZone={timeZone}
        value={at}
        onChange={(next) => set({ at: next })}
      />
      <ZoneField value={timeZone} onChange={(zone) => set({ timeZone: zone })} />
      {minding.map((campaign) => (
        <PastFields key={campaign.id} campaign={campaign} />
      ))}
    </Panel>
  );
}
