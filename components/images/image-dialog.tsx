import type { ReactNode } from "react";
import { toast } from "sonner";
import useSWR from "swr";
import type { ImageRecord } from "@/lib/api/images";
import type { Use, Uses } from "@/lib/api/uses";
import { api } from "../api";
import { WhereUsed } from "../library/where-used";
import { Dialog } from "../ui/dialog";
import { DialogForm } from "../ui/form-dialog";
import { ErrorState, Loading } from "../ui/states";
import { describeImage, Thumbnail } from "./thumbnail";

interface ImageDialogProps {
  image: ImageRecord;
  /** It was opened to delete the image. */
  deleting: boolean;
  onChange: () => Promise<unknown>;
  onClose: () => void;
}

function Usage({ uses, image, deleting, onChange, onClose }: ImageDialogProps & { uses: Use[] }): ReactNode {
  async function remove(): Promise<void> {
    await api("DELETE", `/images/${image.id}`);
    onClose();
    await onChange();
    toast(`Deleted “${image.name}”`);
  }
  if (uses.length > 0) {
    return (
      <>
        <p className="text-sm">
          {deleting ? "It cannot be deleted, because it is used here:" : "It is used here:"}
        </p>
        <WhereUsed uses={uses} />
      </>
    );
  }
  if (!deleting) return <p className="text-sm text-muted">Nothing uses it yet.</p>;
  return (
    <DialogForm submitLabel="Delete image" danger onSubmit={remove} onCancel={onClose}>
      <p className="text-sm">Nothing uses it. Deleting it cannot be undone.</p>
    </DialogForm>
  );
}

/** An image at a larger size, and where it is used. */
export function ImageDialog(props: ImageDialogProps): ReactNode {
  const { image, deleting, onClose } = props;
  const { data, error, mutate } = useSWR<Uses, unknown>(`/images/${image.id}/uses`);
  return (
    <Dialog
      title={deleting && !data?.uses.length ? `Delete “${image.name}”?` : image.name}
      description={`${describeImage(image)} on a phone`}
      width="md"
      onClose={onClose}
    >
      <Thumbnail image={image} width={520} className="h-72 rounded-xl" />
      {data ? (
        <Usage {...props} uses={data.uses} />
      ) : error ? (
        <ErrorState title="Its uses could not be loaded" error={error} onRetry={() => void mutate()} />
      ) : (
        <Loading label="Looking for uses" />
      )}
    </Dialog>
  );
}
