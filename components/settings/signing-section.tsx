import { Eye, RefreshCw } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { SigningSecret } from "@/lib/api/connectors";
import { api } from "../api";
import { attempt } from "../ui/actions-menu";
import { Button } from "../ui/button";
import { CodeBlock } from "../ui/code-block";
import { Field, Select } from "../ui/form";
import { FormDialog } from "../ui/form-dialog";
import { Notice } from "../ui/states";
import { SettingsSection } from "./settings-section";

const SNIPPET = `import { createHmac } from "node:crypto";

const signature = createHmac("sha256", process.env.CARDSTOCK_SIGNING_SECRET).update(userId).digest("hex");

// Hand it to the app, which sends it as user: { id: userId, signature }`;

/** The secret is fetched only when it is asked for, so that it is not on every screen that shows Settings. */
export function SigningSection(): ReactNode {
  const [shown, setShown] = useState<SigningSecret>();
  const [rotating, setRotating] = useState(false);
  const toggle = async (): Promise<void> => setShown(shown ? undefined : await api("GET", "/signing-secret"));
  const rotate = async ({ grace }: { grace: string }): Promise<void> =>
    setShown(await api("POST", "/signing-secret/rotate", { graceHours: Number(grace) }));
  return (
    <SettingsSection
      id="verified-users"
      title="Verified users"
      description="Your backend signs each user’s id, so that connectors can trust who is asking."
      action={
        <div className="flex gap-2">
          <Button icon={Eye} onClick={() => void attempt(toggle)}>
            {shown ? "Hide secret" : "Show secret"}
          </Button>
          <Button icon={RefreshCw} onClick={() => setRotating(true)}>
            Rotate
          </Button>
        </div>
      }
    >
      {shown && (
        <>
          <CodeBlock label="Signing secret. Keep it on your backend, never in an app" code={shown.secret} />
          {shown.previousUntil && (
            <Notice tone="warning">
              The secret before it also works until{" "}
              {new Date(shown.previousUntil).toLocaleString("en-GB", {
                dateStyle: "medium",
                timeStyle: "short",
              })}
              .
            </Notice>
          )}
          <CodeBlock label="On your backend, in Node.js" code={SNIPPET} />
        </>
      )}
      {rotating && (
        <FormDialog<"grace">
          title="Rotate the signing secret?"
          description="Once the old secret stops working, users whom it signed are no longer verified."
          submitLabel="Rotate secret"
          danger
          onSubmit={rotate}
          onClose={() => setRotating(false)}
        >
          <Field label="The old secret works">
            {(control) => (
              <Select {...control} name="grace" defaultValue={24}>
                <option value={168}>For another week</option>
                <option value={24}>For another day</option>
                <option value={0}>No longer: it has leaked</option>
              </Select>
            )}
          </Field>
        </FormDialog>
      )}
    </SettingsSection>
  );
}
