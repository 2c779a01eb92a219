import { useState, type ComponentProps, type ReactNode } from "react";
import { Floating } from "./floating";
import { NameList, type NameListProps } from "./name-list";

export const CHIP_CLASS =
  "flex h-7 min-w-0 flex-1 items-center gap-1 rounded-md bg-accent-soft px-2 text-left text-sm text-accent-strong";

/** A button that opens the list of names. */
export function NameButton({
  names,
  fits,
  onPick,
  ...button
}: NameListProps & ComponentProps<"button">): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const pick: typeof onPick = (name) => {
    setAnchor(undefined);
    onPick(name);
  };
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        onClick={(event) => setAnchor(event.currentTarget)}
        {...button}
      />
      {anchor && (
        <Floating label="Choose a value" anchor={anchor} onClose={() => setAnchor(undefined)}>
          <NameList names={names} fits={fits} onPick={pick} />
        </Floating>
      )}
    </>
  );
}
