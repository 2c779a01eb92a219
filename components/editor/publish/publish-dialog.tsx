import { ExternalLink } from "lucide-react";
import { useState, type FormEvent, type ReactNode } from "react";
import type { CardRecord } from "@/lib/api/cards";
import type { GoLive, Publish, Published } from "@/lib/api/versions";
import { api, ApiError, messageOf } from "../../api";
import { CardPreview } from "../../library/card-preview";
import { useLibrary } from "../../library/use-library";
import { Button, buttonClass } from "../../ui/button";
import { Dialog, DialogActions } from "../../ui/dialog";
import { Field, Input } from "../../ui/form";
import { Notice } from "../../ui/states";
import { ProblemList } from "../problems/problem-list";
import { PublishWarnings } from "../problems/publish-warnings";
import { useProblems } from "../problems/use-problems";
import { useWarnings } from "../problems/use-warnings";
import type { Saver } from "../saving/saver";
import { useEditor } from "../store/context";
import { ReachSummary } from "../target/reach";
import { GoLiveFields } from "./go-live-fields";

interface PublishDialogProps {
  record: CardRecord;
  saver: Saver;
  onPublished: () => void;
  onClose: () => void;
}

function Preview(): ReactNode {
  const card = useEditor((state) => state.card);
  return (
    <CardPreview card={card} library={useLibrary().library} className="h-40 shrink-0 rounded-xl bg-field" />
  );
}

function Done({
  published: { version, live },
  onClose,
}: {
  published: Published;
  onClose: () => void;
}): ReactNode {
  const placements = [...new Set(live.filter((use) => use.version === version).map((use) => use.placement))];
  const description =
    placements.length > 0
      ? `Apps that ask for ${new Intl.ListFormat("en").format(placements)} get it from now on.`
      : "No app shows it yet. Put it into a campaign when you are ready.";
  return (
    <Dialog
      title={`Version ${version} is ${placements.length > 0 ? "live" : "published"}`}
      description={description}
      width="md"
      onClose={onClose}
    >
      <Preview />
      <DialogActions>
        <a
          href={placements.length > 0 ? `/demo?placement=${placements[0]}` : "/campaigns"}
          target="_blank"
          className={buttonClass()}
        >
          <ExternalLink size={15} />{" "}
          {placements.length > 0 ? "See it in the demo shop" : "Open the campaigns"}
        </a>
        <Button variant="primary" autoFocus onClick={onClose}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}

async function publish(id: string, saver: Saver, body: Publish): Promise<Published> {
  if (!(await saver.flush())) throw new Error("The draft could not be saved, so nothing was published.");
  try {
    // The revision makes sure that what is published is what is on screen.
    return await api<Published>("POST", `/cards/${id}/versions`, { ...body, revision: saver.revision });
  } catch (error) {
    if (error instanceof ApiError && error.status === 409) await saver.refresh();
    throw error;
  }
}

export function PublishDialog({ record, saver, onPublished, onClose }: PublishDialogProps): ReactNode {
  const jsonPending = useEditor((state) => state.jsonPending);
  const [note, setNote] = useState("");
  const [goLive, setGoLive] = useState<GoLive>({ campaigns: record.live.map((use) => use.campaign) });
  const [outcome, setOutcome] = useState<{ busy?: boolean; error?: unknown; published?: Published }>({});
  const found = useProblems();
  const placements = [
    ...record.live.filter(({ campaign }) => goLive.campaigns?.includes(campaign)).map((use) => use.placement),
    ...(goLive.placement === undefined ? [] : [goLive.placement]),
  ];
  const warnings = useWarnings(placements);
  const problems = found.length === 0 && outcome.error instanceof ApiError ? outcome.error.problems : found;
  if (outcome.published) return <Done published={outcome.published} onClose={onClose} />;

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    setOutcome({ busy: true });
    try {
      setOutcome({ published: await publish(record.id, saver, { note: note.trim() || undefined, goLive }) });
      onPublished();
    } catch (error) {
      setOutcome({ error });
    }
  }

  const goesLive = goLive.placement !== undefined || Boolean(goLive.campaigns?.length);
  return (
    <Dialog
      title={`Publish version ${(record.latestVersion ?? 0) + 1}`}
      description="A version is frozen. Later edits change only the draft."
      width="md"
      onClose={onClose}
    >
      <Preview />
      {problems.length > 0 && (
        <div className="rounded-xl border border-red-200 p-1.5">
          <p className="px-2 py-1 text-sm font-semibold text-danger">
            Fix {problems.length === 1 ? "this" : "these"} before publishing
          </p>
          <div className="max-h-40 overflow-y-auto">
            <ProblemList problems={problems} onGo={onClose} />
          </div>
        </div>
      )}
      <PublishWarnings warnings={warnings} blocking={problems.length} onGo={onClose} />
      {jsonPending && (
        <Notice tone="warning">
          The JSON pane has unfinished typing, which is not part of this version.
        </Notice>
      )}
      <form onSubmit={submit} className="flex flex-col gap-4">
        <Field label="Note">
          {(control) => (
            <Input
              {...control}
              autoFocus={found.length === 0}
              maxLength={2000}
              placeholder="What changed? (optional)"
              value={note}
              onChange={(event) => setNote(event.target.value)}
            />
          )}
        </Field>
        <GoLiveFields live={record.live} value={goLive} onChange={setGoLive} />
        <ReachSummary placements={placements} />
        {Boolean(outcome.error) && <Notice>{messageOf(outcome.error)}</Notice>}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            type="submit"
            variant="primary"
            busy={outcome.busy}
            disabled={found.length > 0 || warnings.checking}
          >
            {goesLive ? "Publish and go live" : "Publish"}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
