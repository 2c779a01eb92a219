import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { MOST_HEADERS } from "@/lib/api/connectors";
import { Button, IconButton } from "../ui/button";
import { Input } from "../ui/form";
import { Notice } from "../ui/states";

interface HeaderRow {
  id: number;
  name: string;
  /** Empty for a stored header that stays as it is. */
  value: string;
  stored?: boolean;
}

export function storedRows(names: string[] = []): HeaderRow[] {
  return names.map((name, id) => ({ id, name, value: "", stored: true }));
}

/** The headers to set, and with null those to remove. */
export function changesOf(rows: HeaderRow[], stored: string[] = []): Record<string, string | null> {
  const names = rows.map(({ name }) => name.trim().toLowerCase()).filter(Boolean);
  if (new Set(names).size < names.length) throw new Error("Two headers have the same name.");
  const removed = stored.filter((name) => !names.includes(name.toLowerCase())).map((name) => [name, null]);
  const entered = rows.filter(({ value }) => value !== "").map(({ name, value }) => [name.trim(), value]);
  return Object.fromEntries([...removed, ...entered]);
}

interface HeaderFieldsProps {
  rows: HeaderRow[];
  /** The base URL now has another origin, which stored values do not follow. */
  moved: boolean;
  onChange: (rows: HeaderRow[]) => void;
}

export function HeaderFields({ rows, moved, onChange }: HeaderFieldsProps): ReactNode {
  const change = (row: HeaderRow, keys: Partial<HeaderRow>): void =>
    onChange(rows.map((each) => (each === row ? { ...row, ...keys } : each)));
  const add = (): void => onChange([...rows, { id: (rows.at(-1)?.id ?? 0) + 1, name: "", value: "" }]);
  return (
    <fieldset className="flex flex-col gap-1.5">
      <legend className="mb-1.5 text-sm font-medium">Secret headers</legend>
      {rows.map((row, index) => (
        <div key={row.id} className="grid grid-cols-[2fr_3fr_auto] items-center gap-2">
          <Input
            aria-label={`Name of header ${index + 1}`}
            placeholder="Authorization"
            autoComplete="off"
            spellCheck={false}
            autoFocus={!row.stored}
            required={row.value !== ""}
            disabled={row.stored}
            value={row.name}
            onChange={(event) => change(row, { name: event.target.value })}
          />
          <Input
            aria-label={`Value of header ${index + 1}`}
            type="password"
            autoComplete="new-password"
            placeholder={row.stored ? (moved ? "Enter it again" : "Saved. Type to replace it") : "Bearer …"}
            required={row.stored ? moved : row.name !== ""}
            value={row.value}
            onChange={(event) => change(row, { value: event.target.value })}
          />
          <IconButton
            icon={X}
            label={`Remove header ${index + 1}`}
            onClick={() => onChange(rows.filter((each) => each !== row))}
          />
        </div>
      ))}
      {moved && rows.some(({ stored, value }) => stored && !value) && (
        <Notice tone="warning">Saved secrets are not sent to a new address. Enter them again.</Notice>
      )}
      <div className="flex items-center gap-3">
        <Button size="sm" icon={Plus} disabled={rows.length >= MOST_HEADERS} onClick={add}>
          Add a header
        </Button>
        <p className="text-xs text-muted">Stored encrypted, and never shown again.</p>
      </div>
    </fieldset>
  );
}
