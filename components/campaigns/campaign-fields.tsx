import type { ReactNode } from "react";
import { MAX_PRIORITY } from "@/lib/api/campaigns";
import type { CardRecord } from "@/lib/api/cards";
import { useVersion, VersionPreview, type VersionRef } from "../cards/version-preview";
import { Field, Input, Select } from "../ui/form";

export type PublishedCard = CardRecord & { latestVersion: number };

export function isPublished(card: CardRecord): card is PublishedCard {
  return card.latestVersion !== null;
}

export function latestOf({ id, latestVersion }: PublishedCard): VersionRef {
  return { card: id, version: latestVersion };
}

/** The field called `priority`. */
export function PriorityField({ defaultValue }: { defaultValue: number }): ReactNode {
  return (
    <Field
      label="Priority"
      hint="The highest in a placement comes first. A tie goes to the one started last."
    >
      {(control) => (
        <Input
          {...control}
          name="priority"
          type="number"
          required
          min={-MAX_PRIORITY}
          max={MAX_PRIORITY}
          defaultValue={defaultValue}
        />
      )}
    </Field>
  );
}

interface VersionFieldsProps {
  cards: PublishedCard[];
  value: VersionRef;
  onChange: (value: VersionRef) => void;
}

/** Chooses a published card and one of its versions, and shows the choice. */
export function VersionFields({ cards, value, onChange }: VersionFieldsProps): ReactNode {
  const latest = cards.find(({ id }) => id === value.card)?.latestVersion ?? value.version;
  const versions = Array.from({ length: latest }, (_, index) => latest - index);
  const { data: chosen } = useVersion(value);
  const chooseCard = (id: string): void => {
    const card = cards.find((candidate) => candidate.id === id);
    if (card) onChange(latestOf(card));
  };
  return (
    <>
      <div className="grid grid-cols-[1fr_9rem] gap-3">
        <Field label="Card">
          {(control) => (
            <Select {...control} value={value.card} onChange={(event) => chooseCard(event.target.value)}>
              {cards.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </Select>
          )}
        </Field>
        <Field label="Version">
          {(control) => (
            <Select
              {...control}
              value={value.version}
              onChange={(event) => onChange({ ...value, version: Number(event.target.value) })}
            >
              {versions.map((version) => (
                <option key={version} value={version}>
                  {version === latest ? `v${version} (latest)` : `v${version}`}
                </option>
              ))}
            </Select>
          )}
        </Field>
      </div>
      <div>
        <VersionPreview of={value} className="h-44" />
        <p className="mt-1.5 h-4 truncate text-xs text-muted">
          {chosen && `Published by ${chosen.author}${chosen.note ? `: ${chosen.note}` : ""}`}
        </p>
      </div>
    </>
  );
}
