import { ImagePlus } from "lucide-react";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import useSWRImmutable from "swr/immutable";
import type { ImageRecord } from "@/lib/api/images";
import { imageIdOf, imageSourceFault, type Fit } from "@/lib/card/image";
import { hasTemplate } from "@/lib/expression/parse";
import { soleExpression } from "@/lib/expression/pieces";
import { ApiError } from "../../../api";
import { ImagePicker } from "../../../images/image-picker";
import { Thumbnail } from "../../../images/thumbnail";
import { rememberImage, uploadImages } from "../../../images/upload-images";
import { carriesFiles, filesIn } from "../../../media/transfer";
import { TEXT, type Want } from "../../personalise/want";
import { ChoiceInput } from "./choice-input";
import type { ControlProps } from "./control";
import { ExpressionChip, OrExpression } from "./expression-chip";
import { PickerField } from "./picker-field";
import { TextInput } from "./text-input";

function Summary({ label, value }: Pick<ControlProps<string>, "label" | "value">): ReactNode {
  const id = imageIdOf(value ?? "");
  const { data, error } = useSWRImmutable<ImageRecord, unknown>(id && `/images/${id}`);
  const deleted = error instanceof ApiError && error.status === 404;
  const words = !value ? `Choose ${label.toLowerCase()}` : deleted ? "Deleted image" : (data?.name ?? label);
  return (
    <>
      {value && (id ? data : !hasTemplate(value) && !imageSourceFault(value)) ? (
        <Thumbnail image={data ?? { src: value }} width={28} className="-ml-1 h-5 w-7 rounded-sm" />
      ) : (
        <ImagePlus size={15} className="shrink-0 text-muted" />
      )}
      <span className="truncate">{words}</span>
    </>
  );
}

const IMAGE: Want = { kind: "text", control: (props) => <ImageInput {...props} /> };

/** An image from the library, a file that is chosen, dropped or pasted here, or a web address. */
export function ImageInput({ label, value, mixed, bindable, onChange }: ControlProps<string>): ReactNode {
  const [open, setOpen] = useState(false);
  const pick = (image: ImageRecord): void => {
    setOpen(false);
    rememberImage(image);
    onChange(image.src);
  };
  const upload = (files: File[]): void => {
    setOpen(false);
    uploadImages(files.slice(0, 1), (image) => void onChange(image.src));
    uploadImages(files.slice(1), () => undefined);
  };
  const take = (event: SyntheticEvent, data: DataTransfer): void => {
    const files = filesIn(data);
    if (files.length === 0) return;
    event.preventDefault();
    upload(files);
  };
  const fromLibrary = imageIdOf(value ?? "") !== undefined;
  if (value && soleExpression(value)) return <ExpressionChip {...{ label, value, onChange }} want={IMAGE} />;
  return (
    <div
      className="grid min-w-0 flex-1 gap-1.5"
      onDragOver={(event) => carriesFiles(event.dataTransfer) && event.preventDefault()}
      onDrop={(event) => take(event, event.dataTransfer)}
      onPaste={(event) => take(event, event.clipboardData)}
    >
      <OrExpression of={{ label, value: undefined, bindable, onChange }} want={IMAGE}>
        <PickerField
          label={label}
          summary={mixed ? "Mixed" : <Summary label={label} value={value} />}
          onClear={value ? () => onChange(undefined) : undefined}
          open={open}
          onOpenChange={setOpen}
        >
          <ImagePicker chosen={value} onPick={pick} onFiles={upload} />
        </PickerField>
      </OrExpression>
      <TextInput
        label={`${label} address`}
        placeholder="Or a web address: https://…"
        whenDone
        bindable={bindable}
        want={TEXT}
        value={fromLibrary ? undefined : value}
        mixed={mixed}
        // The field is empty for an image from the library, and leaving it empty must not clear that.
        onChange={(address, burst) => (address || !fromLibrary ? onChange(address, burst) : undefined)}
      />
    </div>
  );
}

const FITS = [
  { value: "cover", label: "Crop" },
  { value: "contain", label: "Fit" },
  { value: "fill", label: "Stretch" },
] as const;

export function FitInput(props: ControlProps<Fit>): ReactNode {
  return <ChoiceInput {...props} choices={FITS} initial="cover" />;
}
