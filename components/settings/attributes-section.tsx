import { Braces, Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { AttributeRecord } from "@/lib/api/attributes";
import { ATTRIBUTE_TYPES, TYPE_LABELS } from "@/lib/personalise/attribute";
import { api } from "../api";
import { PagedList } from "../shell/paged-list";
import { usePaged } from "../shell/paging";
import { ActionsMenu } from "../ui/actions-menu";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Field, Input, Select } from "../ui/form";
import { FormDialog } from "../ui/form-dialog";
import { EmptyState } from "../ui/states";
import { ACTIONS_COLUMN, Table, type Column } from "../ui/table";
import { SettingsSection } from "./settings-section";

const COLUMNS: Column[] = [
  { title: "Label" },
  { title: "Read as" },
  { title: "About", className: "w-36" },
  { title: "Type", className: "w-28" },
  ACTIONS_COLUMN,
];

const pathOf = ({ key }: AttributeRecord): string => `/attributes/${encodeURIComponent(key)}`;

interface AttributeDialogProps {
  record?: AttributeRecord;
  onSaved: () => Promise<unknown>;
  onClose: () => void;
}

function AttributeDialog({ record, onSaved, onClose }: AttributeDialogProps): ReactNode {
  return (
    <FormDialog<"key" | "type" | "label">
      title={record ? `Edit ${record.key}` : "New attribute"}
      submitLabel={record ? "Save" : "Add attribute"}
      onSubmit={(fields) =>
        (record ? api("PATCH", pathOf(record), fields) : api("POST", "/attributes", fields)).then(onSaved)
      }
      onClose={onClose}
    >
      {!record && (
        <Field
          label="Key"
          hint="As your app sends it: tier for a person, or data.item.price for a request's data."
        >
          {(control) => (
            <Input name="key" required maxLength={95} autoComplete="off" spellCheck={false} {...control} />
          )}
        </Field>
      )}
      <Field label="Type">
        {(control) => (
          <Select name="type" defaultValue={record?.type} {...control}>
            {ATTRIBUTE_TYPES.map((type) => (
              <option key={type} value={type}>
                {TYPE_LABELS[type]}
              </option>
            ))}
          </Select>
        )}
      </Field>
      <Field label="Label" hint="What the editor calls it. Left empty, it is made from the key.">
        {(control) => (
          <Input name="label" maxLength={100} autoComplete="off" defaultValue={record?.label} {...control} />
        )}
      </Field>
    </FormDialog>
  );
}

export function AttributesSection(): ReactNode {
  const [editing, setEditing] = useState<{ record?: AttributeRecord }>();
  const [deleting, setDeleting] = useState<AttributeRecord>();
  const list = usePaged<AttributeRecord>("/attributes");
  const empty = (
    <EmptyState icon={Braces} title="No attributes yet">
      List a first name or a price here, and the editor offers it under Personalise.
    </EmptyState>
  );
  return (
    <SettingsSection
      id="attributes"
      title="Attributes"
      description="What your apps send about people and with requests. The editor offers these, and warns of other names."
      action={
        <Button icon={Plus} onClick={() => setEditing({})}>
          New attribute
        </Button>
      }
    >
      <PagedList list={list} noun="attributes" empty={empty}>
        {(records) => (
          <Table label="Attributes" columns={COLUMNS}>
            {records.map((record) => (
              <tr key={record.key} className="h-12">
                <td className="truncate font-semibold">{record.label}</td>
                <td className="truncate font-mono text-sm">{record.key}</td>
                <td>{record.key.startsWith("user.") ? "The person" : "The request"}</td>
                <td>
                  <Badge tone="neutral">{TYPE_LABELS[record.type]}</Badge>
                </td>
                <td className="text-right">
                  <ActionsMenu
                    name={record.label}
                    actions={[
                      { label: "Edit", icon: Pencil, run: () => setEditing({ record }) },
                      { label: "Delete", icon: Trash2, danger: true, run: () => setDeleting(record) },
                    ]}
                  />
                </td>
              </tr>
            ))}
          </Table>
        )}
      </PagedList>
      {editing && (
        <AttributeDialog {...editing} onSaved={list.refresh} onClose={() => setEditing(undefined)} />
      )}
      {deleting && (
        <FormDialog
          title={`Delete “${deleting.label}”?`}
          description="The editor stops offering it. Cards that read it go on working."
          submitLabel="Delete attribute"
          danger
          onSubmit={() => api("DELETE", pathOf(deleting)).then(list.refresh)}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </SettingsSection>
  );
}
