"use client";

import { FileQuestion } from "lucide-react";
import Link from "next/link";
import { useEffect, useState, type ReactNode } from "react";
import { toast } from "sonner";
import useSWR from "swr";
import type { CardRecord } from "@/lib/api/cards";
import { api, ApiError, messageOf } from "../api";
import { CardStatus } from "../cards/card-status";
import { Button, buttonClass } from "../ui/button";
import { EmptyState, ErrorState, Loading } from "../ui/states";
import { useCommand } from "./commands/command-controls";
import { PublishDialog } from "./publish/publish-dialog";
import { ConflictDialog } from "./saving/conflict-dialog";
import type { Saver } from "./saving/saver";
import { useSaver } from "./saving/use-saver";
import { EditorContext, useEditor, useEditorStore } from "./store/context";
import { createEditorStore } from "./store/store";
import { TopBar } from "./top-bar";
import { useFreshRecord } from "./use-fresh-record";
import { Workspace } from "./workspace";

const pathOf = (id: string): string => `/cards/${encodeURIComponent(id)}`;

/** The parts of the editor that are about the card as a whole: its name, its versions and where it is live. */
function CardBar({ opened, saver }: { opened: CardRecord; saver: Saver }): ReactNode {
  const store = useEditorStore();
  const path = pathOf(opened.id);
  const { data: record = opened, mutate } = useSWR<CardRecord>(path, { revalidateOnMount: false });
  const dialog = useEditor((state) => state.dialog);
  const publish = useCommand("publish");
  const close = (): void => store.setState({ dialog: undefined });
  const change = (request: Promise<unknown>): void =>
    void request.then(
      () => mutate(),
      (error) => toast.error(messageOf(error)),
    );
  useEffect(() => {
    document.title = `${record.name} · Cardstock`;
  }, [record.name]);
  return (
    <>
      <TopBar
        back={{ href: "/cards", label: "Cards" }}
        name={record.name}
        onRename={(name) => change(api("PATCH", path, { name }))}
        badge={<CardStatus record={record} />}
        saver={saver}
      >
        {record.archived && (
          <Button onClick={() => change(api("POST", `${path}/restore`).then(() => saver.flush()))}>
            Restore from the archive
          </Button>
        )}
        <Button variant="primary" onClick={publish.run}>
          Publish
        </Button>
      </TopBar>
      {dialog === "publish" && (
        <PublishDialog record={record} saver={saver} onPublished={() => void mutate()} onClose={close} />
      )}
      <ConflictDialog saver={saver} name={record.name} />
    </>
  );
}

function OpenCard({ opened }: { opened: CardRecord }): ReactNode {
  const [store] = useState(() => createEditorStore(opened.card));
  const saver = useSaver(store, pathOf(opened.id), opened);
  return (
    <EditorContext.Provider value={store}>
      <CardBar opened={opened} saver={saver} />
      <Workspace path={pathOf(opened.id)} />
    </EditorContext.Provider>
  );
}

export function CardEditor({ id }: { id: string }): ReactNode {
  const { record, error, retry } = useFreshRecord<CardRecord>(pathOf(id));
  return (
    <div className="flex h-dvh min-w-240 flex-col overflow-clip">
      {record ? (
        <OpenCard key={record.id} opened={record} />
      ) : error instanceof ApiError && error.status === 404 ? (
        <EmptyState
          icon={FileQuestion}
          title="There is no such card"
          action={
            <Link href="/cards" className={buttonClass()}>
              Back to the cards
            </Link>
          }
        >
          The link may be incomplete.
        </EmptyState>
      ) : error ? (
        <ErrorState title="The card could not be opened" error={error} onRetry={retry} />
      ) : (
        <Loading label="Opening the card…" />
      )}
    </div>
  );
}
