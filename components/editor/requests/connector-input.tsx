import type { ReactNode } from "react";
import type { ConnectorRecord } from "@/lib/api/connectors";
import { quote } from "@/lib/card/problem";
import { useAll } from "../../shell/paging";
import type { ControlProps } from "../inspector/controls/control";
import { SelectInput } from "../inspector/controls/select-input";
import { Hint, Row } from "../inspector/section";

const LINK = (
  <a href="/connectors" target="_blank" className="text-accent underline">
    Connectors
  </a>
);

/** `none` is where a request goes without a connector, if it can do without one. */
export function ConnectorInput({
  label,
  value,
  onChange,
  none,
}: ControlProps<string> & { none?: string }): ReactNode {
  const { data, error, mutate } = useAll<ConnectorRecord>("/connectors");
  const options = (data ?? []).map(({ key, name }) => [key, name] as const);
  const unknown = data && value && !data.some(({ key }) => key === value);
  return (
    <>
      <Row label={label}>
        <SelectInput
          label={label}
          none={none ?? (data || error ? "Choose one" : "Loading…")}
          options={options}
          value={value}
          onChange={onChange}
        />
      </Row>
      {!data && Boolean(error) && (
        <p role="alert" className="text-xs text-danger">
          The connectors could not be loaded.{" "}
          <button type="button" onClick={() => void mutate()} className="underline">
            Try again
          </button>
        </p>
      )}
      {unknown ? (
        <p className="text-xs wrap-anywhere text-danger">
          There is no {quote(value)} under {LINK}.
        </p>
      ) : (
        data?.length === 0 && (
          <Hint>
            {none ? "To send it to a service of yours, an" : "There are none yet. An"} admin adds one under{" "}
            {LINK}.
          </Hint>
        )
      )}
    </>
  );
}
