import type { ReactNode } from "react";
import type { CardRecord } from "@/lib/api/cards";
import type { VersionRef } from "../cards/version-preview";
import { Field, Select } from "../ui/form";

export type PublishedCard = CardRecord & { latestVersion: number };

export function isPublished(card: CardRecord): card is PublishedCard {
  return card.latestVersion !== null;
}

export function latestOf({ id, latestVersion }: PublishedCard): VersionRef {
  return { card: id, version: latestVersion };
}

interface VersionFieldsProps {
  cards: PublishedCard[];
  /** The chosen card, where `cards` may lack it. */
  current?: PublishedCard;
  value: VersionRef;
  onChange: (value: VersionRef) => void;
}

/** Chooses a published card and one of its versions. */
export function VersionFields({ cards, current, value, onChange }: VersionFieldsProps): ReactNode {
  const listed = cards.find(({ id }) => id === value.card);
  const latest = Math.max(listed?.latestVersion ?? 0, current?.latestVersion ?? 0, value.version);
  const versions = Array.from({ length: latest }, (_, index) => latest - index);
  const chooseCard = (id: string): void => {
    const card = cards.find((candidate) => candidate.id === id);
    if (card) onChange(latestOf(card));
  };
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_8rem] gap-3">
      <Field label="Card">
        {(control) => (
          <Select {...control} value={value.card} onChange={(event) => chooseCard(event.target.value)}>
            {!listed && <option value={value.card}>{current?.name}</option>}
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
  );
}
