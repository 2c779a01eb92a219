import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { own } from "@/lib/card/values";
import type { Client } from "../client/client";
import { boundLimit, type Data } from "../client/request";
import type { PlacementProps } from "./options";
import { useSetup } from "./provider";
import { followPush, type Shown } from "./push";

interface Answer {
  client: Client;
  /** The placement's name and data, as JSON. */
  asked: string;
  deliveries: Shown[] | "failed";
}

let online: Promise<void> | undefined;

/** One promise for all the placements that have failed, so that they ask again in one request. */
function whenOnline(): Promise<void> {
  return (online ??= new Promise((resolve) =>
    addEventListener("online", () => resolve((online = undefined)), { once: true }),
  ));
}

/** What a placement has to show. Undefined until the server has answered. */
export function useAnswer(props: PlacementProps): Answer["deliveries"] | undefined {
  const { name, limit = 1, data = {}, initial } = props;
  const { client, push, userId = null } = useSetup();
  // Compared by value, so that `data` written inline does not fetch again on every render.
  const asked = JSON.stringify([name, data]);
  const [first] = useState(() => {
    const given = initial?.userId === userId ? own(initial.placements, name) : undefined;
    return given && { client, asked, limit, deliveries: given.slice(0, boundLimit(limit)) };
  });
  const served = useRef(first);
  const [answer, setAnswer] = useState<Answer | undefined>(first);
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    const [placement, values] = JSON.parse(asked) as [string, Data];
    const given = served.current;
    if (given?.client === client && given.asked === asked && given.limit === limit) {
      // The server that drew the page could not know what this device has seen.
      const deliveries = client.adopt(given.deliveries, placement, limit, values);
      if (deliveries.length === given.deliveries.length) return undefined;
      setAnswer({ client, asked, deliveries });
    }
    served.current = undefined;

    const over = new AbortController();
    const ask = (): unknown =>
      client.deliver(placement, limit, values).then(
        (deliveries) => over.signal.aborted || setAnswer({ client, asked, deliveries }),
        (error: Error) => {
          if (over.signal.aborted) return;
          setAnswer({ client, asked, deliveries: "failed" });
          void whenOnline().then(() => over.signal.aborted || ask());
          latest.current.onError?.(error);
        },
      );
    ask();
    return () => over.abort();
  }, [client, asked, limit]);

  useEffect(() => {
    if (!push) return undefined;
    const [placement, values] = JSON.parse(asked) as [string, Data];
    return followPush(client, {
      placement,
      limit,
      data: values,
      // What the server drew may be older than this page.
      since: served.current ? 0 : Date.now(),
      update: (change) =>
        setAnswer((last) => {
          const shown = last?.client === client && last.asked === asked ? last.deliveries : undefined;
          const deliveries = change(Array.isArray(shown) ? shown : undefined);
          return deliveries ? { client, asked, deliveries } : last;
        }),
      onError: (error) => latest.current.onError?.(error),
    });
  }, [client, asked, limit, push]);

  // An answer for another user, placement or data must not show while the next one loads.
  const deliveries = answer?.client === client && answer.asked === asked ? answer.deliveries : undefined;
  useEffect(() => {
    if (Array.isArray(deliveries)) latest.current.onDeliver?.(deliveries);
  }, [deliveries]);
  return deliveries;
}
