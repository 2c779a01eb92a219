import { Download, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { describeUnverified, unverifiedIn } from "@/lib/audit/flows";
import { METHODS, SEALED_KEYS, type Paging, type Source } from "@/lib/card/connect";
import { quote, type Path } from "@/lib/card/problem";
import { isRecord, valueAt, type Json } from "@/lib/card/values";
import { trimSample } from "@/lib/edit/reply";
import { Button } from "../../ui/button";
import { CollectionInput } from "../inspector/controls/data-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Hint, Row } from "../inspector/section";
import type { Binding } from "../inspector/use-value";
import { ValueInput } from "../personalise/value-input";
import { TEXT } from "../personalise/want";
import { ConnectorInput } from "./connector-input";
import { PagingFields } from "./paging-fields";
import { ReplyTree, type ReplyClicks } from "./reply-tree";
import { useSample } from "./use-sample";

type RequestKeys = Source & { paging?: Paging };

/** Changes some keys of a request. `narrowed` is the part of the old sample that has become the whole. */
export type RequestChange = (
  keys: RequestKeys,
  burst?: boolean,
  narrowed?: Path,
) => string | undefined | void;

interface RequestFieldsProps extends Omit<ReplyClicks, "onPick"> {
  /** "nodes" is a remote node whose backend sends nodes. */
  kind: "source" | "remote" | "nodes" | "picker" | "call" | "submit";
  request: RequestKeys;
  onChange: RequestChange;
}

const METHOD_OPTIONS = METHODS.map((method) => [method, method] as const);
const NO_REQUEST = Object.fromEntries(SEALED_KEYS.map((key) => [key, undefined]));

const partAt = (reply: Json, pick: string | undefined): Json | undefined =>
  valueAt(reply, pick ? pick.split(".") : []) as Json | undefined;

/** Named values under a small heading. It is one link until it has any. */
function Values({
  title,
  first,
  value,
  onChange,
}: Binding<Json> & { title: string; first: string }): ReactNode {
  if (value === undefined || value === null)
    return (
      <Button
        variant="link"
        size="sm"
        icon={Plus}
        onClick={() => onChange({ [first]: "" })}
        className="-ml-2 self-start"
      >
        Add a {title.toLowerCase()}
      </Button>
    );
  return (
    <>
      <p className="text-sm leading-6 text-muted">{title}</p>
      {typeof value === "object" ? (
        <CollectionInput
          label={title}
          value={value}
          onChange={(next, burst) => onChange(Object.keys(next).length > 0 ? next : undefined, burst)}
        />
      ) : (
        <ValueInput label={title} value={value} onChange={onChange} />
      )}
    </>
  );
}

function SampleFields({ kind, request, onChange, ...clicks }: RequestFieldsProps): ReactNode {
  const { pick, sample, connector, method, body } = request;
  // The card keeps only the part that it uses. The rest is at hand until the selection changes.
  const [whole, setWhole] = useState<Json>();
  const picks = kind !== "call";
  const { fetch, busy, error } = useSample(request, (reply) => {
    const part = partAt(reply, pick);
    setWhole(reply);
    return part === undefined
      ? `The reply has nothing at ${quote(pick ?? "")}. Clear “Use” to see all of it.`
      : onChange({ sample: trimSample(part) });
  });
  const repick = (next: string | undefined): ReturnType<RequestChange> => {
    const part = whole === undefined ? undefined : partAt(whole, next);
    return onChange({ pick: next, ...(part !== undefined && { sample: trimSample(part) }) }, true);
  };
  const narrow = (path: Path): void =>
    void onChange(
      { pick: [pick ?? [], path].flat().join("."), sample: valueAt(sample, path) as Json },
      false,
      path,
    );
  const sends = (method ?? (body === undefined ? "GET" : "POST")) !== "GET";
  return (
    <>
      {picks && (
        <Row label="Use">
          <TextInput
            label="Part of the reply"
            placeholder="The whole reply"
            whenDone
            value={pick}
            onChange={repick}
          />
        </Row>
      )}
      <Button size="sm" icon={Download} busy={busy} disabled={!connector} onClick={fetch}>
        {busy ? "Fetching…" : "Fetch a sample"}
      </Button>
      {sends && <Hint>That really makes this request, with the values of the chosen sample.</Hint>}
      {error && (
        <p role="alert" className="text-xs wrap-anywhere text-danger">
          {error}
        </p>
      )}
      {sample !== undefined && (
        <ReplyTree value={sample} name={pick} {...clicks} onPick={picks ? narrow : undefined} />
      )}
      {sample !== undefined && clicks.onField && (
        <Hint>
          {kind === "picker"
            ? "Use the list, then click the field that names an item."
            : "Click a field to show it on the card."}
        </Hint>
      )}
    </>
  );
}

/** Where a source, a node or an action sends its request, and what it does with the reply. */
export function RequestFields(props: RequestFieldsProps): ReactNode {
  const { kind, request, onChange } = props;
  const key = <K extends keyof RequestKeys>(name: K): Binding<NonNullable<RequestKeys[K]>> => ({
    value: request[name] ?? undefined,
    onChange: (value, burst) => onChange({ [name]: value }, burst),
  });
  const submits = kind === "submit";
  const connector = (
    <ConnectorInput
      label={submits ? "Send to" : "Connector"}
      none={submits ? "Responses" : undefined}
      value={request.connector}
      onChange={(next) => onChange(submits && !next ? NO_REQUEST : { connector: next })}
    />
  );
  if (submits && !request.connector) return connector;
  const posts = submits || kind === "nodes" || request.body !== undefined;
  const unverified = unverifiedIn(request);
  return (
    <div className="flex flex-col gap-1.5 [--row-label:4.5rem]">
      {connector}
      <Row label="Method">
        <SelectInput
          label="Method"
          none={posts ? "POST (usual)" : "GET (usual)"}
          options={METHOD_OPTIONS}
          {...key("method")}
        />
      </Row>
      <Row label="Path">
        <TextInput label="Path" placeholder="/products" want={TEXT} {...key("path")} />
      </Row>
      <Values
        title="Query"
        first="name"
        value={request.query}
        onChange={(query, burst) => onChange({ query: isRecord(query) ? query : undefined }, burst)}
      />
      {(request.body !== undefined ||
        (request.method ?? (posts || kind === "call" ? "POST" : "GET")) !== "GET") && (
        <Values
          title="Body"
          first="name"
          value={request.body}
          onChange={(body, burst) => onChange({ body }, burst)}
        />
      )}
      {submits && request.body === undefined && (
        <Hint>Without a body, the form’s fields are sent as JSON.</Hint>
      )}
      {unverified.length > 0 && (
        <p className="rounded-md bg-amber-50 px-2 py-1.5 text-xs wrap-anywhere text-amber-900">
          {describeUnverified(unverified)}
        </p>
      )}
      {(kind === "remote" || request.paging) && <PagingFields {...key("paging")} />}
      {!submits && kind !== "nodes" && <SampleFields {...props} />}
    </div>
  );
}
