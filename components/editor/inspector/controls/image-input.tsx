import type { ReactNode } from "react";
import type { Fit } from "@/lib/card/image";
import { ChoiceInput } from "./choice-input";
import type { ControlProps } from "./control";
import { TextInput } from "./text-input";

export function ImageInput({ label, ...binding }: ControlProps<string>): ReactNode {
  return <TextInput label={`${label} address`} placeholder="https://…" whenDone {...binding} />;
}

const FITS = [
  { value: "cover", label: "Crop" },
  { value: "contain", label: "Fit" },
  { value: "fill", label: "Stretch" },
] as const;

export function FitInput(props: ControlProps<Fit>): ReactNode {
  return <ChoiceInput {...props} choices={FITS} initial="cover" />;
}
