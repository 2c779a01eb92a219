export type ChangeKind = "added" | "removed" | "moved" | "changed";

/** One difference between two cards. It reads "subject: text". */
export interface Change {
  kind: ChangeKind;
  /** The nodes that show it. A change to the card as a whole has none. */
  nodes: string[];
  subject: string;
  text: string;
}

export function sentenceOf({ subject, text }: Change): string {
  return `${subject}: ${text}`;
}
