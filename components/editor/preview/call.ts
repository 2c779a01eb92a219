import type { PreviewCall, Reply } from "@/lib/api/calls";
import { postCall } from "../../api";

/** Makes a draft's request. */
export function previewCall(call: PreviewCall): Promise<Reply> {
  return postCall("/calls/preview", call);
}
