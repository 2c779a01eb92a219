import type { PreviewCall, Reply } from "@/lib/api/calls";
import { api, ApiError } from "../../api";

/** Makes a draft's request. As in an app, a failure has the status that the connector's service gave. */
export function previewCall(call: PreviewCall): Promise<Reply> {
  return api<Reply>("POST", "/calls/preview", call).catch((error: ApiError) => {
    throw new ApiError(error.message, error.serviceStatus ?? error.status, error.problems);
  });
}
