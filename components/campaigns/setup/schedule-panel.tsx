import type { ReactNode } from "react";
import { Panel } from "../../ui/panel";
import { isEmptyEntry } from "../time-entry";
import { TimeField } from "../time-field";
import { ZoneField } from "../zone-field";
import type { SetupForm } from "./use-setup";

function startHint({ campaign, setup, pending }: SetupForm): string | undefined {
  if (isEmptyEntry(setup.starts)) return "Left empty, it shows as soon as it is started.";
  const isLater = pending.startsAt && Date.parse(pending.startsAt) > Date.now();
  return isLater && campaign.status === "running"
    ? "It is running now, and will stop until then."
    : undefined;
}

export function SchedulePanel({ form }: { form: SetupForm }): ReactNode {
  const { setup, edit, problems } = form;
  return (
    <Panel title="Schedule">
      <ZoneField
        hint="Another zone keeps the times as you typed them."
        value={setup.timeZone}
        onChange={(timeZone) => edit({ timeZone })}
      />
      <TimeField
        label="Starts"
        hint={startHint(form)}
        problem={problems.startsAt}
        usualTime="00:00"
        timeZone={setup.timeZone}
        value={setup.starts}
        onChange={(starts) => edit({ starts })}
      />
      <TimeField
        label="Ends"
        hint={isEmptyEntry(setup.ends) ? "Left empty, it runs until you end it." : undefined}
        problem={problems.endsAt}
        usualTime="23:59"
        timeZone={setup.timeZone}
        value={setup.ends}
        onChange={(ends) => edit({ ends })}
      />
    </Panel>
  );
}
