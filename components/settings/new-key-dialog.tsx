import { useState, type ReactNode } from "react";
import type { CreatedKey } from "@/lib/api/keys";
import { api } from "../api";
import { Button } from "../ui/button";
import { CodeBlock } from "../ui/code-block";
import { Dialog, DialogActions } from "../ui/dialog";
import { DialogForm, NameField } from "../ui/form-dialog";
import { KEY_ROLES } from "./key-roles";

function RoleField(): ReactNode {
  return (
    <fieldset className="flex flex-col gap-2">
      <legend className="mb-1.5 text-sm font-medium">Role</legend>
      {Object.entries(KEY_ROLES).map(([role, { label, description }]) => (
        <label
          key={role}
          className="flex cursor-pointer items-start gap-2.5 rounded-lg border p-3 has-checked:border-accent has-checked:bg-accent-soft"
        >
          <input
            type="radio"
            name="role"
            value={role}
            defaultChecked={role === "client"}
            className="mt-1 accent-accent"
          />
          <span>
            <span className="block font-medium">{label}</span>
            <span className="text-sm text-muted">{description}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

interface NewKeyDialogProps {
  onCreate: () => Promise<unknown>;
  onClose: () => void;
}

export function NewKeyDialog({ onCreate, onClose }: NewKeyDialogProps): ReactNode {
  const [created, setCreated] = useState<CreatedKey>();

  async function create(fields: Record<"name" | "role", string>): Promise<void> {
    setCreated(await api<CreatedKey>("POST", "/keys", fields));
    await onCreate();
  }

  return (
    <Dialog
      title={created ? "Copy your key now" : "New API key"}
      description={
        created && "This is the only time it is shown. If you lose it, revoke it and create another."
      }
      width="md"
      onClose={onClose}
    >
      {created ? (
        <>
          <CodeBlock label={`${KEY_ROLES[created.role].label} key`} code={created.key} />
          <DialogActions>
            <Button variant="primary" onClick={onClose}>
              Done
            </Button>
          </DialogActions>
        </>
      ) : (
        <DialogForm submitLabel="Create key" onSubmit={create} onCancel={onClose}>
          <NameField
            placeholder="iOS app"
            hint="Say where it is used, so that you know what revoking it would stop."
          />
          <RoleField />
        </DialogForm>
      )}
    </Dialog>
  );
}
