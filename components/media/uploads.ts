import { create } from "zustand";
import type { ErrorAnswer } from "@/lib/api/errors";
import { MAX_NAME_LENGTH } from "@/lib/api/common";
import { UPLOAD_LIMITS } from "@/lib/api/media";
import { messageOf } from "../api";

const PATHS = { image: "/images", font: "/brand/fonts" };

export interface Upload {
  id: number;
  name: string;
  /** The share of the file that has been sent. Undefined while it waits its turn. */
  sent?: number;
  /** How it ended, when there is something to say. */
  outcome?: { failed: boolean; message: string };
  control: AbortController;
}

/** Uploads outlive the control that began them, so that a closed picker loses no file and no refusal. */
export const useUploads = create<{ uploads: Upload[] }>(() => ({ uploads: [] }));

function update(id: number, change: Partial<Upload>): void {
  useUploads.setState(({ uploads }) => ({
    uploads: uploads.map((upload) => (upload.id === id ? { ...upload, ...change } : upload)),
  }));
}

/** Takes an upload off the list, and stops it if it is under way. */
export function dismiss({ id, control }: Upload): void {
  control.abort();
  useUploads.setState(({ uploads }) => ({ uploads: uploads.filter((upload) => upload.id !== id) }));
}

/** `fetch` cannot report how much of a body it has sent. */
function send<Answer>(path: string, file: File, { id, control }: Upload): Promise<Answer> {
  return new Promise((resolve, reject) => {
    control.signal.throwIfAborted();
    const request = new XMLHttpRequest();
    const name = Array.from(file.name)
      .slice(-MAX_NAME_LENGTH / 2)
      .join("");
    request.open("POST", `/api/v1${path}?${new URLSearchParams({ name })}`);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => update(id, { sent: loaded / total });
    request.onloadend = () => {
      if (request.status === 201) return resolve(request.response as Answer);
      const fallback =
        request.status === 0
          ? "The file could not be sent. Check your connection."
          : request.status === 413
            ? "This file is too large for a proxy in front of Cardstock."
            : `The server's answer (${request.status}) could not be read.`;
      reject(new Error((request.response as Partial<ErrorAnswer> | null)?.error?.message ?? fallback));
    };
    control.signal.onabort = () => request.abort();
    update(id, { sent: 0 });
    request.send(file);
  });
}

let count = 0;
let queue: Promise<unknown> = Promise.resolve();

/** Sends files one at a time, in order. The `UploadTray` shows their progress, and why any was refused. */
export function uploadFiles<Answer extends object>(
  kind: keyof typeof PATHS,
  files: File[],
  onUploaded: (answer: Answer) => void,
): void {
  for (const file of files) {
    const upload: Upload = { id: ++count, name: file.name, control: new AbortController() };
    const fail = (message: string): void => update(upload.id, { outcome: { failed: true, message } });
    const finish = (answer: Answer): void => {
      if ("notice" in answer)
        update(upload.id, { outcome: { failed: false, message: String(answer.notice) } });
      else dismiss(upload);
      onUploaded(answer);
    };
    useUploads.setState(({ uploads }) => ({ uploads: [...uploads, upload] }));
    if (file.size > UPLOAD_LIMITS[kind].bytes) fail(UPLOAD_LIMITS[kind].message);
    else {
      queue = queue
        .then(() => send<Answer>(PATHS[kind], file, upload))
        .then(finish)
        .catch((error: unknown) => fail(messageOf(error)));
    }
  }
}
