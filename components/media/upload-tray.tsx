import clsx from "clsx";
import { CircleAlert, Info, LoaderCircle, X } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { IconButton } from "../ui/button";
import { dismiss, useUploads, type Upload } from "./uploads";

function Progress({ name, sent }: Upload): ReactNode {
  const percent = Math.floor((sent ?? 0) * 100);
  return (
    <div className="mt-1 flex items-center gap-2 text-xs text-muted tabular-nums">
      <div
        role="progressbar"
        aria-label={`Uploading ${name}`}
        aria-valuenow={percent}
        className="h-1.5 flex-1 overflow-hidden rounded-full bg-field-hover"
      >
        <div className="h-full rounded-full bg-accent transition-[width]" style={{ width: `${percent}%` }} />
      </div>
      <span className="w-15 text-right">
        {sent === undefined ? "Waiting" : sent < 1 ? `${percent}%` : "Preparing"}
      </span>
    </div>
  );
}

function UploadRow({ upload }: { upload: Upload }): ReactNode {
  const { name, outcome } = upload;
  const Icon = !outcome ? LoaderCircle : outcome.failed ? CircleAlert : Info;
  const tone = outcome?.failed ? "text-danger" : "text-muted";
  return (
    <li className="flex gap-2.5 py-2.5 pr-2 pl-3.5 text-sm">
      <Icon size={16} className={clsx("mt-px shrink-0", tone, !outcome && "animate-spin")} />
      <div role={outcome && "alert"} className="min-w-0 flex-1">
        <p className="truncate font-medium">{name}</p>
        {outcome ? (
          <p className={clsx("wrap-anywhere", tone)}>{outcome.message}</p>
        ) : (
          <Progress {...upload} />
        )}
      </div>
      <IconButton
        icon={X}
        label={outcome ? "Dismiss" : "Cancel"}
        aria-label={`${outcome ? "Dismiss" : "Cancel"} ${name}`}
        onClick={() => dismiss(upload)}
        className="-mt-1"
      />
    </li>
  );
}

/** Each page that can upload has one. */
export function UploadTray(): ReactNode {
  const { uploads } = useUploads();
  const sending = uploads.some(({ outcome }) => !outcome);
  useEffect(() => {
    if (!sending) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [sending]);
  if (uploads.length === 0) return null;
  return (
    <section
      aria-label="Uploads"
      className="fixed right-4 bottom-4 z-30 max-h-[50dvh] w-90 max-w-[calc(100vw-2rem)] animate-pop overflow-y-auto rounded-xl bg-white shadow-pop"
    >
      <ul className="divide-y">
        {uploads.map((upload) => (
          <UploadRow key={upload.id} upload={upload} />
        ))}
      </ul>
    </section>
  );
}
