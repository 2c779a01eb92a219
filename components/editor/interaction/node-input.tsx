import type { ReactNode } from "react";
import { placesIn } from "@/lib/edit/locate";
import { nameOnScreen } from "@/lib/edit/screens";
import type { ControlProps } from "../inspector/controls/control";
import { SelectInput } from "../inspector/controls/select-input";
import { Hint, Row } from "../inspector/section";
import { useEditor } from "../store/context";

interface NodeInputProps extends ControlProps<string> {
  none: string;
  /** The types that will do. By default, any. */
  types?: readonly string[];
  /** What to say where the card has none. */
  missing?: string;
}

/** Chooses one of the card's nodes, on any screen. */
export function NodeInput({ types, missing, ...props }: NodeInputProps): ReactNode {
  const card = useEditor((state) => state.card);
  const options = [...placesIn(card).values()]
    .filter(({ node }) => types?.includes(node.type) ?? true)
    .map(({ node, screen }) => [node.id, `${nameOnScreen(node, screen)} (${node.id})`] as const);
  if (options.length === 0 && !props.value) return missing && <Hint>{missing}</Hint>;
  return (
    <Row>
      <SelectInput {...props} options={options} />
    </Row>
  );
}
