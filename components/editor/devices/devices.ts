import type { Theme } from "@/lib/card/color";
import { LATEST_SCHEMA_VERSION } from "@/lib/card/limits";

export interface Device {
  label: string;
  kind: "phone" | "tablet" | "desktop";
  width: number;
  height: number;
}

export const DEVICES = {
  "small-android": { label: "Small Android", kind: "phone", width: 360, height: 640 },
  "iphone-se": { label: "iPhone SE", kind: "phone", width: 375, height: 667 },
  "iphone-16": { label: "iPhone 16", kind: "phone", width: 393, height: 852 },
  pixel: { label: "Pixel", kind: "phone", width: 412, height: 915 },
  tablet: { label: "Tablet", kind: "tablet", width: 820, height: 1180 },
  desktop: { label: "Desktop", kind: "desktop", width: 1280, height: 800 },
} as const satisfies Record<string, Device>;

export type DeviceId = keyof typeof DEVICES;

/** The space between a device's edge and the placement, on each side. */
export const SCREEN_MARGIN = 16;
export const CUSTOM_BOUNDS = { min: 120, max: 4000, integer: true };

/** A device as it lies on the canvas. */
export interface Frame {
  key: string;
  device: DeviceId | { width: number; height: number };
  theme: Theme;
  rotated?: boolean;
  /** What its app can draw. By default, everything. */
  schemaVersion?: number;
}

/** The key of the frame that DivKit draws in. */
export const DIVKIT = "divkit";

export function isOlder(frame: Frame): frame is Frame & { schemaVersion: number } {
  return (frame.schemaVersion ?? LATEST_SCHEMA_VERSION) < LATEST_SCHEMA_VERSION;
}

export const DEFAULT_FRAMES: Frame[] = [
  { key: "1", device: "iphone-16", theme: "light" },
  { key: "2", device: "small-android", theme: "dark" },
];

export function deviceOf({ key, device, rotated }: Frame): Device {
  const plain: Device =
    typeof device === "string" ? DEVICES[device] : { label: "Custom", kind: "tablet", ...device };
  const upright = key === DIVKIT ? { ...plain, label: "DivKit" } : plain;
  return rotated ? { ...upright, width: upright.height, height: upright.width } : upright;
}
