import type { Status } from "@/lib/translation/entries";

export function progressOf({ missing, outdated }: Record<Status, number>): string {
  const open = [missing > 0 && `${missing} missing`, outdated > 0 && `${outdated} outdated`];
  return open.filter(Boolean).join(", ") || "Complete";
}
