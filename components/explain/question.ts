import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";
import { MAX_CAP } from "@/lib/api/campaigns";
import type { History } from "@/lib/api/deliver";
import type { Explain } from "@/lib/api/explain";
import { LATEST_SCHEMA_VERSION } from "@/lib/card/limits";
import { isRecord } from "@/lib/card/values";
import type { Format } from "@/lib/formats/native";
import { attributeKeyFault, fullKey } from "@/lib/personalise/attribute";
import type { RuleAttribute, RuleType } from "@/lib/targeting/audience";
import { READERS } from "@/lib/targeting/rule";
import { instantOfEntry, NO_TIME, type TimeEntry } from "../campaigns/time-entry";

export interface Past {
  views?: string;
  hoursAgo?: string;
  dismissed?: boolean;
}

/** A request as it is typed. What is empty is not sent. */
export interface Question {
  userId: string;
  /** By key, for the registered attributes. */
  values: Record<string, string>;
  /** For what is not registered. */
  others: { key: string; value: string }[];
  platform: string;
  appVersion: string;
  locale: string;
  schemaVersion: number;
  format: Format;
  components: string;
  limit: number;
  at: TimeEntry;
  timeZone: string;
  /** By campaign. */
  history: Record<string, Past>;
}

export const FIRST_QUESTION: Question = {
  userId: "",
  values: {},
  others: [],
  platform: "ios",
  appVersion: "",
  locale: "en",
  schemaVersion: LATEST_SCHEMA_VERSION,
  format: "cardstock",
  components: "",
  limit: 1,
  at: NO_TIME,
  timeZone: "UTC",
  history: {},
};

/** It is still there after a visit to a campaign. */
export const useQuestion = create<Question>()(
  persist(() => FIRST_QUESTION, {
    name: "cardstock:question",
    storage: createJSONStorage(() => sessionStorage),
  }),
);

const itemsIn = (text: string): string[] => text.split(",").flatMap((item) => item.trim() || []);

/** What is not of its type is sent as text, as an app might. A list, or a value with no type, can be JSON. */
function readValue(text: string, type?: RuleType): unknown {
  if (type === "list" && !text.startsWith("[")) return itemsIn(text);
  if (type && type !== "list")
    return (type === "number" || type === "boolean" ? READERS[type](text) : undefined) ?? text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function keyProblem(key: string): string | undefined {
  return key.trim() ? attributeKeyFault(fullKey(key.trim())) : undefined;
}

function put(holder: unknown, [step, ...rest]: string[], value: unknown): unknown {
  if (step === undefined) return value;
  const record = isRecord(holder) ? holder : {};
  return { ...record, [step]: put(record[step], rest, value) };
}

type Values = Partial<Record<"user" | "data", Record<string, unknown>>>;

function valuesOf({ values, others }: Question, registry: readonly RuleAttribute[]): Values {
  const given = [
    ...registry.map(({ key, type }) => ({ key, type, value: values[key] ?? "" })),
    ...others
      .filter(({ key }) => key.trim() && !keyProblem(key))
      .map((other) => ({ ...other, type: undefined })),
  ];
  let all: unknown = {};
  for (const { key, type, value } of given)
    if (value !== "") all = put(all, fullKey(key.trim()).split("."), readValue(value, type));
  return all as Values;
}

function historyOf({ history }: Question): History {
  const entries = Object.entries(history).map(([campaign, { views, hoursAgo, dismissed }]) => {
    const length = Math.min(MAX_CAP, READERS.number(views) ?? 0);
    const seconds = Math.max(0, READERS.number(hoursAgo) ?? 0) * 3600;
    return [campaign, { shown: Array.from({ length }, () => seconds), dismissed }];
  });
  return Object.fromEntries(entries);
}

export function requestOf(question: Question, registry: readonly RuleAttribute[]): Explain {
  const { schemaVersion, format, limit, timeZone } = question;
  const { user: attributes, data } = valuesOf(question, registry);
  const given = (text: string): string | undefined => text.trim() || undefined;
  return {
    user: { id: given(question.userId), attributes },
    data,
    client: {
      platform: given(question.platform),
      appVersion: given(question.appVersion),
      locale: given(question.locale),
      components: itemsIn(question.components),
      schemaVersion,
      timeZone,
    },
    history: historyOf(question),
    at: instantOfEntry(question.at, timeZone) ?? undefined,
    format,
    limit,
  };
}
