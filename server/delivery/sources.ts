import { quote } from "@/lib/card/problem";
import type { Json } from "@/lib/card/values";
import type { Ask } from "@/lib/connect/plan";
import type { Withheld } from "@/lib/resolve/needs";
import { partAt, type Caller, type ConnectorClient } from "../connectors/client";
import { ConnectorError } from "../connectors/failure";

/** A source that gave nothing. */
export interface SourceFailure extends Withheld {
  name: string;
}

/** What came of a card's sources. */
export interface Sourced {
  replies: Record<string, Json>;
  failures: SourceFailure[];
}

function causeOf(error: ConnectorError): Withheld["cause"] {
  return error.code === "forbidden" ? "unverified" : "connector";
}

/** The connectors as one delivery uses them. Its cards share identical requests, whatever each picks. */
export class Sources {
  private asked?: Map<string, Promise<Json>>;

  constructor(
    private readonly client: ConnectorClient,
    private readonly caller: Caller,
  ) {}

  /** Fetches them all at once. It never rejects. */
  async fetch(asks: Map<string, Ask>): Promise<Sourced> {
    const outcomes = await Promise.all([...asks].map(([name, ask]) => this.fetchOne(name, ask)));
    const replies = outcomes.filter((outcome) => Array.isArray(outcome));
    return {
      replies: Object.fromEntries(replies),
      failures: outcomes.filter((outcome) => "cause" in outcome),
    };
  }

  /** Why a card with requests to these connectors would only fail in the app. */
  refusalOf(connectors: string[]): Withheld | undefined {
    for (const key of connectors) {
      const refusal = this.client.admit(key, this.caller);
      if (refusal instanceof ConnectorError)
        return { cause: causeOf(refusal), reason: refusal.inFull().message };
    }
    return undefined;
  }

  private async fetchOne(name: string, { pick, ...ask }: Ask): Promise<[string, Json] | SourceFailure> {
    const failed = (cause: Withheld["cause"], why: string): SourceFailure => ({
      ...{ name, cause, wanted: `sources.${name}` },
      reason: `The source ${quote(name)} failed. ${why}`,
    });
    try {
      const part = partAt(await this.share(ask), pick);
      return part === undefined
        ? failed("connector", `Its reply has no ${quote(pick ?? "")}.`)
        : [name, part];
    } catch (error) {
      if (error instanceof ConnectorError) return failed(causeOf(error), error.inFull().message);
      return failed("connector", "Its request could not be made.");
    }
  }

  private share(ask: Ask): Promise<Json> {
    const key = JSON.stringify([ask.connector, ask.method, ask.path, ask.query, ask.body]);
    const reply = this.asked?.get(key) ?? this.client.ask(ask, this.caller).then(({ json }) => json);
    (this.asked ??= new Map()).set(key, reply);
    return reply;
  }
}

/** Why a card is withheld, in terms of the failed source where that is what it lacked. */
export function blameSources(withheld: Withheld, failures: SourceFailure[]): Withheld {
  const lacked = [...(withheld.wanted ?? "").matchAll(/\bsources\.(\w+)/g)].map(([, name]) => name);
  const failure = failures.find(({ name }) => lacked.includes(name));
  return failure
    ? { ...withheld, cause: failure.cause, wanted: failure.wanted, reason: failure.reason }
    : withheld;
}
