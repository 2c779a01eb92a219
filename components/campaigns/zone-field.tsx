import clsx from "clsx";
import { Command } from "cmdk";
import { ChevronDown } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Field, INPUT_CLASS } from "../ui/form";
import { Popover } from "../ui/popover";

/** Some browsers list these under names that the cities no longer have. */
const RENAMED: Record<string, string> = {
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Europe/Kiev": "Europe/Kyiv",
};

interface Zone {
  id: string;
  /** "Japan Standard Time" */
  name: string;
}

let zones: Zone[] | undefined;

function allZones(): Zone[] {
  const ids = (): string[] => Intl.supportedValuesOf("timeZone").map((id) => RENAMED[id] ?? id);
  return (zones ??= [...new Set(["UTC", ...ids().sort()])].map((id) => {
    const parts = new Intl.DateTimeFormat("en", {
      timeZone: id,
      timeZoneName: "longGeneric",
    }).formatToParts();
    return { id, name: parts.find(({ type }) => type === "timeZoneName")?.value ?? "" };
  }));
}

const spaced = (id: string): string => id.replaceAll("_", " ");

function ZoneList({ onChoose }: { onChoose: (zone: string) => void }): ReactNode {
  const [search, setSearch] = useState("");
  const words = spaced(search).toLowerCase().split(" ");
  const found = allZones().filter(({ id, name }) =>
    words.every((word) => `${id} ${name}`.toLowerCase().includes(word)),
  );
  return (
    <Command label="Search time zones" shouldFilter={false}>
      <Command.Input
        placeholder="Search by city or zone"
        value={search}
        onValueChange={setSearch}
        className={clsx(INPUT_CLASS, "h-9")}
      />
      <Command.List label="Time zones" className="mt-2 max-h-64 overflow-y-auto">
        <Command.Empty className="py-6 text-center text-muted">
          No zone matches. Try a large city nearby.
        </Command.Empty>
        {found.map(({ id, name }) => (
          <Command.Item
            key={id}
            value={id}
            onSelect={() => onChoose(id)}
            className="flex h-8 cursor-default items-center justify-between gap-3 rounded-lg px-2 whitespace-nowrap data-[selected=true]:bg-field"
          >
            {spaced(id)} <span className="truncate text-xs text-muted">{name}</span>
          </Command.Item>
        ))}
      </Command.List>
    </Command>
  );
}

interface ZoneFieldProps {
  hint?: string;
  value: string;
  onChange: (zone: string) => void;
}

export function ZoneField({ hint, value, onChange }: ZoneFieldProps): ReactNode {
  const [open, setOpen] = useState(false);
  const choose = (zone: string): void => {
    onChange(zone);
    setOpen(false);
  };
  return (
    <Field label="Time zone" hint={hint}>
      {(control) => (
        <Popover
          label="Choose a time zone"
          open={open}
          onOpenChange={setOpen}
          className="w-96 max-w-[calc(100vw-2rem)]"
          trigger={
            <button
              {...control}
              type="button"
              role="combobox"
              className={clsx(INPUT_CLASS, "flex h-9 items-center justify-between pr-2.5")}
            >
              {spaced(value)} <ChevronDown size={15} className="text-muted" />
            </button>
          }
        >
          <ZoneList onChoose={choose} />
        </Popover>
      )}
    </Field>
  );
}
