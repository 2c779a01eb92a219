import { QrCode } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import useSWR from "swr";
import { useStore } from "zustand";
import type { PreviewAddress } from "@/lib/api/previews";
import { messageOf } from "../../api";
import { EmptyState, ErrorState, Loading, Notice } from "../../ui/states";
import type { Saver } from "../saving/saver";
import { LinkCode, Obstacle } from "./link-code";
import { LinkList } from "./link-list";
import { useLinks } from "./use-links";

/** The inside of the "On my phone" dialog. */
export default function PhoneLink({ cardId, saver }: { cardId: string; saver: Saver }): ReactNode {
  const links = useLinks(cardId);
  const address = useSWR<PreviewAddress, unknown>("/preview-address");
  const [chosen, setChosen] = useState<string>();
  const unsaved = useStore(saver.state, ({ status }) => status !== "saved" && status !== "saving");
  useEffect(() => void saver.flush(), [saver]);

  if (!links.active || !address.data) {
    const error = links.loadError ?? address.error;
    if (!error) return <Loading label="Making a link…" />;
    const retry = (): void => {
      links.reload();
      void address.mutate();
    };
    return <ErrorState title="The links could not be loaded" error={error} onRetry={retry} />;
  }

  const known = links.active.filter(links.tokenOf);
  const shown = known.find(({ id }) => id === chosen) ?? known[0];
  const token = shown && links.tokenOf(shown);
  const failure = links.failure ?? links.loadError;
  return (
    <>
      <Obstacle reach={address.data.reach} />
      {unsaved && (
        <Notice tone="warning">Your latest edits are not saved yet, so the link does not show them.</Notice>
      )}
      {token ? (
        <LinkCode address={address.data} token={token} />
      ) : links.busy ? (
        <Loading label="Making a link…" />
      ) : (
        <EmptyState icon={QrCode} title="No link to show">
          Make a new link to see the draft on a phone.
        </EmptyState>
      )}
      {Boolean(failure) && <Notice>{messageOf(failure)}</Notice>}
      <LinkList links={links} shown={shown} onShow={(link) => setChosen(link?.id)} />
    </>
  );
}
