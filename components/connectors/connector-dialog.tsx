import { useState, type ComponentProps, type ReactNode } from "react";
import { DEFAULT_TIMEOUT_MS, type ConnectorRecord } from "@/lib/api/connectors";
import { api } from "../api";
import { MAX_KEY_LENGTH, suggestKey } from "../placements/suggest-key";
import { Field, Input } from "../ui/form";
import { FormDialog, NameField } from "../ui/form-dialog";
import { changesOf, HeaderFields, storedRows } from "./header-fields";

interface ConnectorDialogProps {
  /** Without one, it adds a connector. */
  connector?: ConnectorRecord;
  onSave: () => Promise<unknown>;
  onClose: () => void;
}

type Fields = Record<"baseUrl" | "timeoutMs" | "cacheSeconds" | "public", string>;

function Setting({
  label,
  hint,
  ...input
}: ComponentProps<"input"> & { label: string; hint: string }): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => <Input required autoComplete="off" spellCheck={false} {...control} {...input} />}
    </Field>
  );
}

function originOf(address: string): string | undefined {
  return URL.canParse(address) ? new URL(address).origin : undefined;
}

export function ConnectorDialog({ connector, onSave, onClose }: ConnectorDialogProps): ReactNode {
  const [name, setName] = useState(connector?.name ?? "");
  const [ownKey, setOwnKey] = useState(connector?.key);
  const [baseUrl, setBaseUrl] = useState(connector?.baseUrl ?? "");
  const [rows, setRows] = useState(() => storedRows(connector?.headers));
  const key = ownKey ?? suggestKey(name);

  async function save(fields: Fields): Promise<unknown> {
    const settings = {
      name,
      baseUrl,
      headers: changesOf(rows, connector?.headers),
      timeoutMs: Number(fields.timeoutMs),
      cacheSeconds: Number(fields.cacheSeconds),
      public: fields.public === "on",
    };
    if (connector) await api("PATCH", `/connectors/${key}`, settings);
    else await api("POST", "/connectors", { key: key.trim(), ...settings });
    return onSave();
  }

  return (
    <FormDialog
      title={connector ? `Edit “${connector.name}”` : "New connector"}
      width="md"
      submitLabel={connector ? "Save" : "Add connector"}
      onSubmit={save}
      onClose={onClose}
    >
      <div className="grid grid-cols-2 gap-3">
        <NameField placeholder="Shop API" value={name} onChange={(event) => setName(event.target.value)} />
        <Setting
          label="Key"
          hint="Cards name it by this, so it cannot change."
          maxLength={MAX_KEY_LENGTH}
          placeholder="shop_api"
          disabled={Boolean(connector)}
          value={key}
          onChange={(event) => setOwnKey(event.target.value)}
          className="font-mono"
        />
      </div>
      <Setting
        label="Base URL"
        hint="Cards can ask only for addresses below it."
        type="url"
        placeholder="https://api.example.com/v1"
        value={baseUrl}
        onChange={(event) => setBaseUrl(event.target.value)}
      />
      <HeaderFields
        rows={rows}
        moved={originOf(baseUrl) !== originOf(connector?.baseUrl ?? baseUrl)}
        onChange={setRows}
      />
      <div className="grid grid-cols-2 gap-3">
        <Setting
          label="Time-out (ms)"
          hint="The longest that a card waits for it."
          name="timeoutMs"
          type="number"
          min={50}
          max={30_000}
          defaultValue={connector?.timeoutMs ?? DEFAULT_TIMEOUT_MS}
        />
        <Setting
          label="Cache time (s)"
          hint="How long a reply is reused. 0 is never."
          name="cacheSeconds"
          type="number"
          min={0}
          max={86_400}
          defaultValue={connector?.cacheSeconds ?? 0}
        />
      </div>
      <label className="flex items-start gap-2.5 rounded-lg border p-3">
        <input
          type="checkbox"
          name="public"
          defaultChecked={connector?.public}
          className="mt-0.5 size-4 shrink-0 accent-accent"
        />
        <span className="text-sm">
          <span className="block font-medium">Holds public data</span>
          <span className="text-muted">
            Anyone with your app can then make the requests that cards have for it. Otherwise it serves only
            verified users.
          </span>
        </span>
      </label>
    </FormDialog>
  );
}
