import { CircleCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { ConnectorRecord, ConnectorTest } from "@/lib/api/connectors";
import { api } from "../api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Field, Input } from "../ui/form";
import { Notice } from "../ui/states";
import { useSubmit } from "../ui/use-submit";

const MOST_SHOWN = 20_000;

function Outcome({ ok, status, milliseconds, message, result }: ConnectorTest): ReactNode {
  if (!ok) return <Notice>{message}</Notice>;
  const json = JSON.stringify(result, null, 2);
  return (
    <>
      <p
        role="status"
        className="flex items-center gap-2 rounded-lg bg-green-50 px-3 py-2 text-sm text-green-900"
      >
        <CircleCheck size={15} />
        It answered with status {status} in {milliseconds.toLocaleString("en")} ms.
      </p>
      <pre
        role="region"
        aria-label="Reply"
        tabIndex={0}
        className="max-h-80 overflow-y-auto rounded-xl border bg-zinc-50 p-3 font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap"
      >
        {json.length > MOST_SHOWN ? `${json.slice(0, MOST_SHOWN)}\n…` : json}
      </pre>
    </>
  );
}

export function TestDialog({
  connector,
  onClose,
}: {
  connector: ConnectorRecord;
  onClose: () => void;
}): ReactNode {
  const [outcome, setOutcome] = useState<ConnectorTest>();
  const form = useSubmit<"path" | "userId">(async ({ path, userId }) => {
    setOutcome(undefined);
    setOutcome(
      await api("POST", `/connectors/${connector.key}/test`, {
        path: path.trim(),
        userId: userId || undefined,
      }),
    );
  });
  return (
    <Dialog
      title={`Test “${connector.name}”`}
      description={
        <span className="wrap-anywhere">
          The server sends one GET to {connector.baseUrl}, as it would for a card.
        </span>
      }
      width="md"
      onClose={onClose}
    >
      <form onSubmit={form.onSubmit} className="flex items-end gap-3">
        <Field label="Path" className="flex-1">
          {(control) => (
            <Input
              {...control}
              name="path"
              placeholder="/products"
              autoComplete="off"
              spellCheck={false}
              className="font-mono"
            />
          )}
        </Field>
        {!connector.public && (
          <Field label="As user id" className="w-36">
            {(control) => <Input {...control} name="userId" placeholder="Nobody" autoComplete="off" />}
          </Field>
        )}
        <Button type="submit" variant="primary" busy={form.busy} className="h-9!">
          Send
        </Button>
      </form>
      {form.failure && <Notice>{form.failure}</Notice>}
      {outcome && <Outcome {...outcome} />}
    </Dialog>
  );
}
