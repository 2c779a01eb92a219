import { usePreferences } from "../store/preferences";
import type { Frame } from "./devices";

export function addFrame(frame: Omit<Frame, "key">): void {
  usePreferences.setState(({ frames }) => {
    const key = String(Math.max(0, ...frames.map((other) => Number(other.key))) + 1);
    return { frames: [...frames, { ...frame, key }] };
  });
}

export function changeFrame(key: string, change: Partial<Frame>): void {
  usePreferences.setState(({ frames }) => ({
    frames: frames.map((frame) => (frame.key === key ? { ...frame, ...change } : frame)),
  }));
}

/** The canvas always keeps at least one frame. */
export function removeFrames(unwanted: (frame: Frame) => boolean): void {
  const frames = usePreferences.getState().frames.filter((frame) => !unwanted(frame));
  if (frames.length > 0) usePreferences.setState({ frames });
}
