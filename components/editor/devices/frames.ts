import { LATEST_SCHEMA_VERSION } from "@/lib/card/limits";
import { usePreferences } from "../store/preferences";
import { DIVKIT, isOlder, type Frame } from "./devices";

export function addFrame(frame: Omit<Frame, "key">, at = Infinity): void {
  usePreferences.setState(({ frames }) => {
    const key = String(Math.max(0, ...frames.map((other) => Number(other.key))) + 1);
    return { frames: frames.toSpliced(at, 0, { ...frame, key }) };
  });
}

export function changeFrame(key: string, change: Partial<Frame>): void {
  const changed = (frame: Frame): Frame => (frame.key === key ? { ...frame, ...change } : frame);
  usePreferences.setState(({ frames, divkitFrame }) => ({
    frames: frames.map(changed),
    divkitFrame: divkitFrame && changed(divkitFrame),
  }));
}

/** The canvas always keeps at least one frame. */
export function removeFrames(unwanted: (frame: Frame) => boolean): void {
  const frames = usePreferences.getState().frames.filter((frame) => !unwanted(frame));
  if (frames.length > 0) usePreferences.setState({ frames });
}

/** Puts the first device beside itself as each older schema version, or goes back to the latest alone. */
export function toggleOlderFrames(shown: boolean): void {
  const { frames } = usePreferences.getState();
  const latest = frames.filter((frame) => !isOlder(frame));
  const kept = latest.length > 0 ? latest : frames.map((frame) => ({ ...frame, schemaVersion: undefined }));
  usePreferences.setState({ frames: kept });
  for (let schemaVersion = 1; shown && kept[0] && schemaVersion < LATEST_SCHEMA_VERSION; schemaVersion++)
    addFrame({ ...kept[0], schemaVersion }, schemaVersion);
}

/** DivKit's frame is a copy of the first device, so that the two can be compared. */
export function toggleDivKitFrame(): void {
  usePreferences.setState(({ frames: [first], divkitFrame }) => ({
    divkitFrame: divkitFrame || !first ? undefined : { ...first, key: DIVKIT },
  }));
}
