import type { ComponentProps, ReactNode } from "react";
import { MAX_NAME_LENGTH } from "@/lib/api/common";
import { Button } from "./button";
import { Dialog, DialogActions } from "./dialog";
import { Field, Input } from "./form";
import { Notice } from "./states";
import { useSubmit } from "./use-submit";

interface FormDialogProps<Name extends string> extends Omit<ComponentProps<typeof Dialog>, "children"> {
  submitLabel: string;
  /** For what cannot be undone. */
  danger?: boolean;
  /** Gets the named fields. The dialog closes when it succeeds, and shows the error when it fails. */
  onSubmit: (fields: Record<Name, string>) => Promise<unknown>;
  children?: ReactNode;
}

/** A dialog around a form. Without fields it asks for a confirmation. */
export function FormDialog<Name extends string>({
  submitLabel,
  danger,
  onSubmit,
  children,
  ...dialog
}: FormDialogProps<Name>): ReactNode {
  const form = useSubmit<Name>((fields) => onSubmit(fields).then(dialog.onClose));
  return (
    <Dialog {...dialog}>
      <form onSubmit={form.onSubmit} className="flex flex-col gap-4">
        {children}
        {form.failure && <Notice>{form.failure}</Notice>}
        <DialogActions>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" variant={danger ? "danger" : "primary"} busy={form.busy}>
            {submitLabel}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

/** The field called `name`. */
export function NameField({ hint, ...input }: ComponentProps<"input"> & { hint?: ReactNode }): ReactNode {
  return (
    <Field label="Name" hint={hint}>
      {(control) => (
        <Input name="name" required maxLength={MAX_NAME_LENGTH} autoComplete="off" {...control} {...input} />
      )}
    </Field>
  );
}

interface RenameDialogProps {
  title: string;
  name: string;
  hint?: ReactNode;
  onRename: (name: string) => Promise<unknown>;
  onClose: () => void;
}

export function RenameDialog({ name, hint, onRename, ...dialog }: RenameDialogProps): ReactNode {
  return (
    <FormDialog<"name"> {...dialog} submitLabel="Rename" onSubmit={(fields) => onRename(fields.name)}>
      <NameField defaultValue={name} hint={hint} />
    </FormDialog>
  );
}
