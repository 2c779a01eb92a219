import { useState, type ReactNode } from "react";
import { api } from "../api";
import { Field, Input } from "../ui/form";
import { FormDialog, NameField } from "../ui/form-dialog";
import { MAX_KEY_LENGTH, suggestKey } from "./suggest-key";

interface NewPlacementDialogProps {
  onCreate: () => Promise<unknown>;
  onClose: () => void;
}

export function NewPlacementDialog({ onCreate, onClose }: NewPlacementDialogProps): ReactNode {
  const [name, setName] = useState("");
  const [ownKey, setOwnKey] = useState<string>();
  const key = ownKey ?? suggestKey(name);
  return (
    <FormDialog
      title="New placement"
      submitLabel="Create placement"
      onSubmit={() => api("POST", "/placements", { name, key: key.trim() }).then(onCreate)}
      onClose={onClose}
    >
      <NameField
        placeholder="Checkout banner"
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <Field
        label="Key"
        hint="Your app’s code asks for the placement by this key, so it cannot be changed later."
      >
        {(control) => (
          <Input
            {...control}
            required
            maxLength={MAX_KEY_LENGTH}
            autoComplete="off"
            spellCheck={false}
            placeholder="checkout_banner"
            value={key}
            onChange={(event) => setOwnKey(event.target.value)}
            className="font-mono"
          />
        )}
      </Field>
    </FormDialog>
  );
}
