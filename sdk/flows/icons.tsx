import type { ReactNode, SyntheticEvent } from "react";
import { glyph } from "../renderer/views/icon";

const EYE = "M2 12s3.5-7 10-7 10 7 10 7-3.5 7-10 7S2 12 2 12zM9 12a3 3 0 1 0 6 0 3 3 0 1 0-6 0";

const PATHS = {
  back: "M20 12H4m7-7-7 7 7 7",
  next: "m9 6 6 6-6 6",
  down: "m6 9 6 6 6-6",
  close: "m6 6 12 12M18 6 6 18",
  more: "M12 4v1.5m0 5.75v1.5m0 5.75V20",
  tick: "m5 12 5 5 9-10",
  search: "M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0m12 5 5 5",
  star: "m12 2.5 2.9 6 6.6.9-4.8 4.6 1.2 6.6-5.9-3.2-5.9 3.2 1.2-6.6-4.8-4.6 6.6-.9z",
  show: EYE,
  hide: `${EYE}M4 4l16 16`,
};

type IconName = keyof typeof PATHS;

export function icon(name: IconName, side = 20): ReactNode {
  const drawing = { viewBox: 24, strokeWidth: name === "star" ? 1.5 : 2, paths: [PATHS[name]] };
  return <span className={`cs-icon cs-icon-${name}`}>{glyph(drawing, side)}</span>;
}

/** The innermost thing takes a tap, as with nodes. */
export const onlyHere =
  (tap: (element: HTMLElement) => void) =>
  (event: SyntheticEvent<HTMLElement>): void => {
    event.stopPropagation();
    tap(event.currentTarget);
  };

interface IconButtonProps {
  name: IconName;
  label: string;
  onTap: (element: HTMLElement) => void;
  side?: number;
}

export function IconButton({ name, label, onTap, side }: IconButtonProps): ReactNode {
  return (
    <button type="button" className="cs-button" aria-label={label} onClick={onlyHere(onTap)}>
      {icon(name, side)}
    </button>
  );
}
