import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "./button";
import { Dialog, DialogActions } from "./dialog";

interface LeaveGuardProps {
  onDiscard: () => void;
  /** Resolves to whether it was saved. */
  onSave: () => Promise<boolean>;
}

/** While it is mounted, following a link or closing the tab asks first. */
export function LeaveGuard({ onDiscard, onSave }: LeaveGuardProps): ReactNode {
  const router = useRouter();
  const [wanted, setWanted] = useState<string>();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const hold = (event: MouseEvent): void => {
      const link = event.target instanceof Element ? event.target.closest("a") : null;
      const opensElsewhere = link?.target || event.metaKey || event.ctrlKey || event.shiftKey;
      if (!link || opensElsewhere || link.hasAttribute("download") || link.pathname === location.pathname)
        return;
      // Next's links leave a click alone once it is prevented.
      event.preventDefault();
      setWanted(link.href);
    };
    window.addEventListener("click", hold, { signal, capture: true });
    window.addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    return () => listening.abort();
  }, []);
  if (wanted === undefined) return null;

  const stay = (): void => setWanted(undefined);
  const discard = (): void => {
    onDiscard();
    router.push(wanted);
  };
  const save = async (): Promise<void> => {
    stay();
    if (await onSave()) router.push(wanted);
  };
  return (
    <Dialog title="Save your changes?" description="This page has changes that are not saved." onClose={stay}>
      <DialogActions>
        <Button onClick={stay}>Stay</Button>
        <Button onClick={discard}>Discard and leave</Button>
        <Button variant="primary" onClick={() => void save()}>
          Save and leave
        </Button>
      </DialogActions>
    </Dialog>
  );
}
