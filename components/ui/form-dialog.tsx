import type { ComponentProps, ReactNode } from "react";
import { MAX_NAME_LENGTH } from "@/lib/api/common";
import { Button } from "./button";
import { Dialog, DialogActions } from "./dialog";
import { Field, Input } from "./form";
import { Notice } from "./states";
import { useSubmit } from "./use-submit";

interface DialogFormProps<Name extends string> {
  submitLabel: string;
  /** For what cannot be undone. */
  danger?: boolean;
  /** While there is nothing to submit. */
  disabled?: boolean;
  /** Gets the named fields. If it fails, the form shows why. */
  onSubmit: (fields: Record<Name, string>) => Promise<unknown>;
  onCancel: () => void;
  children?: ReactNode;
}

/** The form alone, for a dialog that shows something else before or after it. */
export function DialogForm<Name extends string>({
  submitLabel,
  danger,
  disabled,
  onSubmit,
  onCancel,
  children,
}: DialogFormProps<Name>): ReactNode {
  const form = useSubmit(onSubmit);
  return (
    <form onSubmit={form.onSubmit} className="flex flex-col gap-4">
      {children}
      {form.failure && <Notice>{form.failure}</Notice>}
      <DialogActions>
        <Button onClick={onCancel}>Cancel</Button>
        <Button type="submit" variant={danger ? "danger" : "primary"} busy={form.busy} disabled={disabled}>
          {submitLabel}
        </Button>
      </DialogActions>
    </form>
  );
}

type FormDialogProps<Name extends string> = Omit<DialogFormProps<Name>, "onCancel"> &
  Pick<ComponentProps<typeof Dialog>, "title" | "description" | "width"> & { onClose: () => void };

/** A dialog that closes once its form has succeeded. Without fields it asks for a confirmation. */
export function FormDialog<Name extends string>({
  title,
  description,
  width,
  onSubmit,
  onClose,
  ...form
}: FormDialogProps<Name>): ReactNode {
  return (
    <Dialog title={title} description={description} width={width} onClose={onClose}>
      <DialogForm<Name> {...form} onSubmit={(fields) => onSubmit(fields).then(onClose)} onCancel={onClose} />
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
