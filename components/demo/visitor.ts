import { DEMO_USERS } from "@/lib/api/demo";
import { isRecord } from "@/lib/card/values";
import type { Data } from "@/sdk";

/** What the shop tells Cardstock about whoever is using it. */
export interface Values {
  /** The person's id and attributes. */
  user: Data;
  data: Data;
  host: Data;
}

export interface Visitor extends Values {
  /** Empty for the browser's. */
  locale: string;
  schemaVersion: number;
}

export const PEOPLE: Record<string, Data> = {
  "Mika, gold member": { id: DEMO_USERS.mika, firstName: "Mika", tier: "gold", points: 820 },
  "Omar, silver member": { id: DEMO_USERS.omar, firstName: "Omar", tier: "silver", points: 140 },
  "Lena, gold member": { id: DEMO_USERS.lena, firstName: "Lena", tier: "gold", points: 1260 },
  "Kofi, bronze member": { id: DEMO_USERS.kofi, firstName: "Kofi", tier: "bronze", points: 20 },
};

/** Someone whom no test has met, and who so gets a variant by chance. */
export const newVisitor = (): Data => ({ id: `demo-visitor-${Math.random().toString(36).slice(2, 10)}` });

export const SITUATIONS: Record<string, Data> = {
  "A saved jacket, three picks": {
    item: { id: "j17", name: "jacket", price: 80 },
    picks: [
      { name: "Linen shirt", price: 39.5 },
      { name: "Canvas tote", price: 18 },
      { name: "Wool scarf", price: 45 },
    ],
  },
  "A saved lamp, no picks": { item: { id: "l4", name: "lamp", price: 129 }, picks: [] },
  "No data": {},
};

export const LOCALES = {
  "": "The browser's",
  "en-US": "English",
  "de-DE": "German",
  "es-ES": "Spanish",
  "fr-FR": "French",
  "ja-JP": "Japanese",
  "ar-EG": "Arabic",
  "he-IL": "Hebrew",
};

export const FIRST_VISITOR: Visitor = {
  user: Object.values(PEOPLE)[0] ?? {},
  data: Object.values(SITUATIONS)[0] ?? {},
  host: { cartCount: 2 },
  locale: "",
  schemaVersion: 3,
};

/** Reads values that were typed as JSON. It throws a sentence that says what is wrong. */
export function parseValues(text: string): Values {
  const typed: unknown = JSON.parse(text);
  const { user = {}, data = {}, host = {}, ...others } = isRecord(typed) ? typed : { typed };
  if (![user, data, host].every(isRecord) || Object.keys(others).length > 0)
    throw new Error("Give an object with user, data and host, each of them an object.");
  return { user, data, host } as Values;
}
