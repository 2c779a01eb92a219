import type { METHODS, Paging } from "../card/connect";
import type { Live } from "../card/live";
import type { Json } from "../card/values";
import type { Expression } from "../expression/tree";
import type { FieldRule } from "../form/rule";

/** What to ask a connector. */
export interface Ask {
  connector?: string;
  method?: (typeof METHODS)[number];
  path?: string;
  query?: Record<string, Json>;
  body?: Json;
  pick?: string;
}

/** A field as the server checks it. Its trees read only the fields that are submitted with it. */
export interface PlannedField {
  rule: FieldRule;
  /** The keys of the rule that follow other fields. */
  live?: Live[];
  /** It is shown, and so submitted, only while all of these hold. */
  when?: Expression[];
  /** Whether it is shown also depends on what only the app knows, so it may be left out. */
  optional?: true;
}

/** One request of a delivered card, as the server seals it. The app can supply only its inputs. */
export interface Plan extends Ask {
  kind: "call" | "submit" | "remote" | "picker";
  /** The id of the node that has it. None for a watcher or a timer. */
  node?: string;
  /** Values to write into the keys above. Their trees read `input`, the list that the app sends, and a submit's `form`. */
  live?: Live[];
  paging?: Paging;
  searchParam?: string;
  nodes?: boolean;
  /** For a submit: the id of its form, where it has one, and the fields. */
  form?: string;
  fields?: PlannedField[];
}
