import { own } from "../../../../card/values";
import type { DeliveredOf } from "../../../../resolve/delivered";
import { controlVideo, videoId } from "../actions";
import { note, type Item } from "../build";
import { blank, container, fixed, MATCH, type Div } from "../div";
import { either } from "../live";
import { paintOf, SCALES, sharpCopy } from "../paint";
import { computed, escaped } from "../script/code";
import { setVariable } from "../script/program";
import { glyph } from "./leaves";

const TYPES = { webm: "video/webm", m3u8: "application/x-mpegURL", ogv: "video/ogg" };

const WHOLE = { width: MATCH, height: MATCH };

function playButton(item: Item, playing: string): Div {
  const white = { ...item, ink: { ...item.ink, color: paintOf("#FFF", item.build) } };
  return {
    ...glyph(white, "play", 24),
    width: fixed(48),
    height: fixed(48),
    paddings: { start: 12, end: 12, top: 12, bottom: 12 },
    background: [{ type: "solid", color: "#99000000" }],
    border: { corner_radius: 24 },
    alignment_horizontal: "center",
    alignment_vertical: "center",
    visibility: either(playing, "gone", "visible"),
  };
}

/** DivKit's video has no controls, and no poster but an inline one, so both are laid over it. */
export function video(item: Item<DeliveredOf<"video">>): Div {
  const { node, build, id } = item;
  const { src = "", fit = "cover" } = node;
  const [playing, begun] = ["playing", "begun"].map((name) =>
    build.program.variable(name, "boolean", false),
  ) as [string, string];
  const stopped = [setVariable(playing, "boolean", false)];
  const player = {
    type: "video",
    id: videoId(id),
    ...WHOLE,
    video_sources: [
      {
        type: "video_source",
        url: escaped(src),
        mime_type: own(TYPES, /\.(\w+)(?:[?#]|$)/.exec(src)?.[1] ?? "") ?? "video/mp4",
      },
    ],
    scale: fit === "contain" ? "fit" : "fill",
    autostart: Number(Boolean(node.autoplay)),
    repeatable: Number(Boolean(node.loop)),
    muted: Number(Boolean(node.muted || node.autoplay)),
    resume_actions: [setVariable(playing, "boolean", true), setVariable(begun, "boolean", true)],
    pause_actions: stopped,
    end_actions: stopped,
  };
  const poster = node.poster && {
    type: "image",
    ...WHOLE,
    image_url: sharpCopy(item, node.poster),
    scale: SCALES[fit],
    visibility: either(begun, "gone", "visible"),
  };
  const layers: Div[] = [blank(fixed(0), fixed(0)), player, ...(poster ? [poster] : [])];
  if (fit === "fill") note(item, "DivKit cannot stretch a video, so this one covers its box.");
  if (node.hideControls) return container("overlap", layers);
  note(item, "DivKit has no video controls. A tap plays and pauses this one.");
  const actions = [controlVideo(id, computed(`${playing} ? 'pause' : 'start'`))];
  const accessibility = { type: "button", description: escaped(node.label ?? "▶") };
  return container("overlap", [
    ...layers,
    playButton(item, playing),
    { ...blank(MATCH, MATCH), actions, accessibility },
  ]);
}
