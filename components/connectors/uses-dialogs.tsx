import type { ReactNode } from "react";
import useSWR from "swr";
import type { ConnectorRecord, ConnectorUses } from "@/lib/api/connectors";
import { api } from "../api";
import { WhereUsed } from "../library/where-used";
import { Button } from "../ui/button";
import { Dialog, DialogActions } from "../ui/dialog";
import { DialogForm } from "../ui/form-dialog";
import { ErrorState, Loading } from "../ui/states";

interface DialogProps {
  connector: ConnectorRecord;
  onClose: () => void;
}

function WithUses({
  connector,
  children,
}: {
  connector: ConnectorRecord;
  children: (uses: ConnectorUses) => ReactNode;
}): ReactNode {
  const { data, error, mutate } = useSWR<ConnectorUses, unknown>(`/connectors/${connector.key}/uses`, {
    dedupingInterval: 0,
  });
  if (data) return children(data);
  if (!error) return <Loading label="Looking for its uses" />;
  return <ErrorState title="Its uses could not be loaded" error={error} onRetry={() => void mutate()} />;
}

export function UsesDialog({ connector, onClose }: DialogProps): ReactNode {
  return (
    <Dialog title={`Where “${connector.name}” is used`} onClose={onClose}>
      <WithUses connector={connector}>
        {({ uses }) =>
          uses.length > 0 ? (
            <WhereUsed uses={uses} />
          ) : (
            <p className="text-muted">No card or block uses it.</p>
          )
        }
      </WithUses>
    </Dialog>
  );
}

export function DeleteDialog({
  connector,
  onDelete,
  onClose,
}: DialogProps & { onDelete: () => Promise<unknown> }): ReactNode {
  const remove = (): Promise<void> =>
    api("DELETE", `/connectors/${connector.key}`).then(onDelete).then(onClose);
  return (
    <Dialog title={`Delete “${connector.name}”?`} onClose={onClose}>
      <WithUses connector={connector}>
        {({ uses, live }) =>
          live.length > 0 ? (
            <>
              <p className="text-sm text-muted">
                It cannot be deleted until the campaigns of these cards have ended.
              </p>
              <WhereUsed uses={live} />
              <DialogActions>
                <Button onClick={onClose}>Got it</Button>
              </DialogActions>
            </>
          ) : (
            <DialogForm submitLabel="Delete connector" danger onSubmit={remove} onCancel={onClose}>
              <p className="text-sm text-muted">
                Its secret headers go with it.{" "}
                {uses.length > 0 ? "These will need another connector:" : "No card uses it."}
              </p>
              {uses.length > 0 && <WhereUsed uses={uses} />}
            </DialogForm>
          )
        }
      </WithUses>
    </Dialog>
  );
}
