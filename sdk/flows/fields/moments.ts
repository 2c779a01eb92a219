import { kindOfMoment } from "@/lib/form/time";

const MINUTE_MS = 60_000;

const pad = (number: number): string => String(number).padStart(2, "0");

/** A moment as a native input writes it. An instant is shown in the device's zone. */
export function toLocal(moment: unknown): string {
  const kind = typeof moment === "string" && kindOfMoment(moment);
  if (kind !== "dateTime") return kind ? (moment as string) : "";
  const instant = new Date(moment as string);
  return new Date(instant.getTime() - instant.getTimezoneOffset() * MINUTE_MS).toISOString().slice(0, 16);
}

/** A date and a time gain the offset that the device's zone has on that day. The others stay as they are. */
export function fromLocal(text: string): string {
  const instant = text.includes("T") ? new Date(text) : undefined;
  if (!instant || Number.isNaN(instant.getTime())) return text;
  const ahead = -Math.round(instant.getTimezoneOffset());
  const offset = `${ahead < 0 ? "-" : "+"}${pad(Math.floor(Math.abs(ahead) / 60))}:${pad(Math.abs(ahead) % 60)}`;
  return `${new Date(instant.getTime() + ahead * MINUTE_MS).toISOString().slice(0, 16)}:00${offset}`;
}

/** A moment for an input of some kind. `time` completes a date, and what does not fit is left out. */
export function asKind(local: string, kind: string, time: string): string {
  const [day = "", clock = time] = local.includes("-") ? local.split("T") : ["", local];
  if (kind === "time") return local.includes(":") ? clock : "";
  return day && (kind === "date" ? day : `${day}T${clock}`);
}
