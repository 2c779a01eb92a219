import { useState, type ReactNode } from "react";
import type { SavedAudience } from "@/lib/api/audiences";
import { AudienceBuilder } from "../../audiences/audience-builder";
import { AudienceDialog } from "../../audiences/audience-dialog";
import { groupOf } from "../../audiences/parts";
import { useDirectory } from "../../audiences/use-directory";
import { Button } from "../../ui/button";
import { Panel } from "../../ui/panel";
import type { SetupForm } from "./use-setup";

export function AudiencePanel({ form: { setup, edit, directory, strict } }: { form: SetupForm }): ReactNode {
  const { refresh } = useDirectory();
  const [saving, setSaving] = useState(false);
  const { parts } = setup.audience;
  const hasOwnRules = parts.length > 1 || parts.some(({ kind }) => kind !== "saved");
  const adopt = async ({ id }: SavedAudience): Promise<void> => {
    await refresh();
    edit({ audience: groupOf({ saved: id }) });
  };
  return (
    <Panel
      title="Audience"
      actions={hasOwnRules && <Button onClick={() => setSaving(true)}>Save as audience</Button>}
    >
      <AudienceBuilder
        group={setup.audience}
        directory={directory}
        strict={strict}
        onChange={(audience) => edit({ audience })}
      />
      {saving && (
        <AudienceDialog
          from={setup.audience}
          directory={directory}
          onSaved={adopt}
          onClose={() => setSaving(false)}
        />
      )}
    </Panel>
  );
}
