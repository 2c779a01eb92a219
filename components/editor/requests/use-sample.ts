import { useContext, useEffect, useRef, useState } from "react";
import type { Reply } from "@/lib/api/calls";
import type { Source } from "@/lib/card/connect";
import type { Json } from "@/lib/card/values";
import { scopeAt } from "@/lib/personalise/scope";
import { api, ApiError, messageOf } from "../../api";
import { PersonalScope } from "../personalise/scope";
import { useEditorStore } from "../store/context";
import { requestOf } from "../store/request";

interface Sampling {
  fetch: () => void;
  busy: boolean;
  error?: string;
}

function describeFailure(error: unknown): string {
  const { serviceStatus, problems = [] } = error instanceof ApiError ? error : {};
  // A service's own words, such as "Not found", need saying whose they are.
  const lead =
    serviceStatus && !messageOf(error).includes(String(serviceStatus))
      ? [`The service answered ${serviceStatus}.`]
      : [];
  return [
    ...new Set([...lead, messageOf(error), ...problems.slice(0, 2).map(({ message }) => message)]),
  ].join(" ");
}

/** Makes a request with the values that the canvas shows. `onReply` gets the whole reply, and may say why it will not do. */
export function useSample(request: Source, onReply: (reply: Json) => string | undefined | void): Sampling {
  const store = useEditorStore();
  const { node, reply } = useContext(PersonalScope) ?? {};
  const [status, setStatus] = useState<Omit<Sampling, "fetch">>({ busy: false });
  const running = useRef<AbortController>(undefined);
  // The request may be edited while its reply is on the way.
  const latest = useRef(onReply);
  useEffect(() => void (latest.current = onReply));
  useEffect(() => () => running.current?.abort(), []);

  async function run(): Promise<void> {
    const { signal } = (running.current = new AbortController());
    const state = store.getState();
    const { connector, method, path, query, body } = request;
    const values = scopeAt(state.card, node, requestOf(state), reply);
    setStatus({ busy: true });
    try {
      const { result } = await api<Reply>(
        "POST",
        "/calls/sample",
        { request: { connector, method, path, query, body }, values },
        { signal },
      );
      if (!signal.aborted) setStatus({ busy: false, error: latest.current(result) || undefined });
    } catch (error) {
      setStatus({ busy: false, error: describeFailure(error) });
    }
  }
  return { ...status, fetch: () => void run() };
}
