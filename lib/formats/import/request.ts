import { METHODS } from "../../card/connect";
import { quote } from "../../card/problem";
import { Formula } from "./importer";
import type { Source } from "./source";

/** For an address that has no host. */
const OWN_BACKEND = "backend";

/**
 * The keys of a request to a file's address. Only an admin can make a connector, so this names one after the host, and
 * the card cannot be published until that exists or another is chosen.
 */
export function requestTo(source: Source, url: string, method: string): Record<string, unknown> {
  const [, origin = "", host = "", path = ""] =
    /^(?:(https?:\/\/)(?:[^/?#]*@)?([^/?#]*))?([^#]*)/i.exec(url) ?? [];
  const connector =
    host
      .replace(/[^\w.-]+/g, "-")
      .replace(/^[\W_]+/, "")
      .slice(0, 64) || OWN_BACKEND;
  const base = host ? ` for ${quote(origin + host)}` : "";
  source.approximated(
    `The request needs a connector. Add one called ${quote(connector)}${base}, or choose another.`,
  );
  return {
    connector,
    method: METHODS.find((known) => known === method.toUpperCase()),
    path: path || undefined,
  };
}

/** A file's name for a field, as a card may write it. */
function fieldName(wish: string): string {
  return wish
    .replace(/\W+/g, "_")
    .replace(/^(?![a-z])|^(?=constructor$|prototype$)/i, "field_")
    .slice(0, 33);
}

/** The same, and unlike those that are `taken`, to which it is added. */
export function claimName(wish: string, taken: Set<string>): string {
  const stem = fieldName(wish);
  const name = taken.has(stem) ? `${stem}_${taken.size + 1}` : stem;
  if (taken.has(name)) return claimName(`n${name}`, taken);
  taken.add(name);
  return name;
}

/** Reads the first field that the file calls so. */
export function fieldValue(wish: string): Formula {
  return new Formula([
    {
      op: "get",
      args: [
        { op: "name", name: "form" },
        { op: "value", value: fieldName(wish) },
      ],
    },
  ]);
}
