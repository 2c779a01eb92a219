import { Command } from "cmdk";
import { useState, type ReactNode } from "react";
import { labelOfPath } from "@/lib/expression/describe";
import { toText } from "@/lib/expression/values";
import { isStep, TYPE_LABELS } from "@/lib/personalise/attribute";
import { isOffered, NAME_GROUPS, type Name } from "@/lib/personalise/names";
import { FIELD_CLASS } from "../inspector/controls/control";

export interface NameListProps {
  names: Name[];
  /** Leaves out those that would not do here. */
  fits?: (name: Name) => boolean;
  onPick: (name: Name) => void;
}

const MOST_SHOWN = 200;

/** What someone may mean by a key that is not known yet. */
function unlisted(query: string, names: Name[]): Name[] {
  if (!query.split(".").every(isStep)) return [];
  const rooted =
    /^(?:user|data|host|state|form|result|sources|params)\./.test(query) ||
    names.some(({ path }) => query.startsWith(`${path}.`));
  const item = names.find(({ group }) => group === "This item")?.path.split(".")[0];
  return (rooted ? [query] : [item ?? [], "user", "data"].flat().map((root) => `${root}.${query}`))
    .filter((path) => !names.some((name) => name.path === path))
    .map((path) => ({ path, label: labelOfPath(path), type: "any", group: "Data" }));
}

function Group({ title, names, onPick }: { title: string } & NameListProps): ReactNode {
  if (names.length === 0) return null;
  return (
    <Command.Group heading={<p className="px-2 pt-2 pb-1 text-xs font-medium text-muted">{title}</p>}>
      {names.map((name) => (
        <Command.Item
          key={name.path}
          value={name.path}
          onSelect={() => onPick(name)}
          className="flex cursor-default items-center gap-3 rounded-lg px-2 py-1 data-[selected=true]:bg-field"
        >
          <span className="min-w-0 flex-1">
            <span className="block truncate">{name.label}</span>{" "}
            <span className="block truncate font-mono text-[11px]/4 text-muted">{name.path}</span>
          </span>{" "}
          <span className="max-w-24 truncate text-xs text-muted">
            {(name.type !== "boolean" && toText(name.example)) ||
              (name.type !== "any" && name.type !== "group" && TYPE_LABELS[name.type])}
          </span>
        </Command.Item>
      ))}
    </Command.Group>
  );
}

/** A searchable list of what can be read here. A key that is not listed can be typed. */
export function NameList({ names, fits, onPick }: NameListProps): ReactNode {
  const [query, setQuery] = useState("");
  const words = query.toLowerCase().split(/\s+/);
  const found = names
    .filter((name) => isOffered(name) && (fits?.(name) ?? true))
    .filter(({ label, path }) => words.every((word) => `${label} ${path}`.toLowerCase().includes(word)));
  const others = unlisted(query.trim(), names);
  return (
    <Command label="Search values" shouldFilter={false}>
      <Command.Input
        autoFocus
        placeholder="Search, or type a key"
        value={query}
        onValueChange={setQuery}
        className={FIELD_CLASS}
      />
      <Command.List label="Values" className="-mx-1.5 mt-1 max-h-64 overflow-y-auto">
        {NAME_GROUPS.map((title) => (
          <Group
            key={title}
            title={title}
            names={found.filter(({ group }) => group === title).slice(0, MOST_SHOWN)}
            onPick={onPick}
          />
        ))}
        <Group title="Not listed yet" names={others} onPick={onPick} />
      </Command.List>
      {found.length + others.length === 0 && (
        <p className="py-4 text-center text-muted">Nothing fits. Type a key, such as data.picks.</p>
      )}
      <p className="mt-2 border-t pt-2 text-xs text-muted">
        List what your apps send under{" "}
        <a href="/settings#attributes" target="_blank" className="text-accent underline">
          Attributes
        </a>
        .
      </p>
    </Command>
  );
}
