import { Upload } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { carriesFiles, filesIn } from "./transfer";
import { UploadTray } from "./upload-tray";

interface PageDropProps {
  /** Shown while files are held over the page. */
  invitation: string;
  onFiles: (files: File[]) => void;
}

/** Takes files that are dropped or pasted anywhere on a page. */
export function PageDrop({ invitation, onFiles }: PageDropProps): ReactNode {
  const [over, setOver] = useState(false);
  const take = useEffectEvent((event: Event, data: DataTransfer | null) => {
    setOver(false);
    const files = filesIn(data);
    if (files.length === 0) return;
    event.preventDefault();
    onFiles(files);
  });
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const hover = (event: DragEvent): void => {
      if (!carriesFiles(event.dataTransfer)) return;
      event.preventDefault();
      setOver(true);
    };
    window.addEventListener("dragover", hover, { signal });
    window.addEventListener("dragleave", (event) => event.relatedTarget || setOver(false), { signal });
    window.addEventListener("drop", (event) => take(event, event.dataTransfer), { signal });
    window.addEventListener("paste", (event) => take(event, event.clipboardData), { signal });
    return () => listening.abort();
  }, []);
  return (
    <>
      {over && (
        <div className="pointer-events-none fixed inset-3 z-50 grid place-content-center justify-items-center gap-3 rounded-2xl border-2 border-dashed border-accent bg-accent-soft/90 text-[16px] font-semibold text-accent-strong">
          <Upload size={28} />
          {invitation}
        </div>
      )}
      <UploadTray />
    </>
  );
}
