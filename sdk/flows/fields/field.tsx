import {
  useId,
  useLayoutEffect,
  useReducer,
  useState,
  type CSSProperties,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { isEqual, type Json } from "@/lib/card/values";
import { nameOfField, type FieldType } from "@/lib/form/rule";
import { box, running, type ViewProps } from "../../renderer/box";
import { colorFor } from "../../renderer/paint";
import { useLive } from "../../renderer/use-live";
import { afterPress, focusOn, hasFocus, isCovered } from "../dom";
import { flowOf, say } from "../flow";
import { inputIn } from "../form/actions";
import { enter, faultOf, formAround, valueIn, type Form } from "../form/form";
import { claim, isComposing, tapSubmit } from "../form/keys";
import { asValueOf, startOf } from "../form/values";
import type { FieldNode } from "../form/walk";
import { useBox, type BoxRef } from "../hooks";

export interface Field {
  props: ViewProps;
  node: FieldNode;
  /** Absent in a picture. */
  form?: Form;
  ref: BoxRef;
  /** That of its input, and the start of those of its other parts. */
  id: string;
  value: Json | undefined;
  fault?: string;
  /** For a change that a person makes. */
  change(value: Json | undefined): void;
  /** What each of its inputs has. */
  input: { "data-input": string; disabled?: boolean; "aria-invalid"?: true; "aria-describedby"?: string };
}

/** Someone who is typing elsewhere on the page keeps the focus. */
function focusFirst(element: Element): void {
  const typing = document.activeElement?.matches("input,textarea,select,[contenteditable]");
  if (!typing || element.closest("[data-cardstock]")?.contains(document.activeElement))
    focusOn(inputIn(element));
}

/** A field's value and message. It renders again only when one of the two changes. */
export function useField(given: ViewProps<FieldType>): Field {
  const props = given as ViewProps;
  const node = props.node as FieldNode;
  const form = props.scope && formAround(props.scope);
  const name = nameOfField(node);
  const ref = useBox(props, "field", form);
  const id = useId();
  // As text, since lists and ranges are made anew with each change of the card.
  const [value, fault] = JSON.parse(
    useLive(() =>
      JSON.stringify(form ? [valueIn(form, name), faultOf(form, node)] : [asValueOf(node, startOf(node))]),
    ),
  ) as [Json, string | null];
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const first = Boolean(form && node.autoFocus);
  useLayoutEffect(() => {
    if (first && ref.current) focusFirst(ref.current);
  }, [first, ref]);
  return {
    ...{ props, node, form, ref, id, value: value ?? undefined, fault: fault ?? undefined },
    change(next) {
      // Preact puts a refused change back only when it renders.
      if (!form || node.readOnly || isEqual(next ?? null, value)) return redraw();
      enter(form, name, next);
      running(props, node.onChange, "change")(ref.current ?? undefined);
    },
    input: {
      "data-input": "",
      disabled: node.disabled,
      "aria-invalid": fault ? true : undefined,
      "aria-describedby":
        [fault && `${id}fault`, node.hint && `${id}hint`].filter(Boolean).join(" ") || undefined,
    },
  };
}

/** What is being typed, which may be another way to write the value, or not a whole one yet. */
export function useDraft<Draft>(
  { value, change }: Field,
  write: (value: Json | undefined) => Draft,
  parse: (draft: Draft) => Json | undefined,
): [Draft, (draft: Draft) => void] {
  const [typed, setTyped] = useState<Draft>();
  const stands = typed !== undefined && isEqual(parse(typed), value);
  const type = (draft: Draft): void => {
    setTyped(draft);
    change(parse(draft));
  };
  return [stands ? typed : write(value), type];
}

export const nameOf = ({ node }: Field): string => node.label || nameOfField(node);

function onKeyDown({ form }: Field, event: KeyboardEvent): void {
  // A carousel around it must not turn as the caret moves.
  if (/^(?:Arrow|Home|End)/.test(event.key)) return event.stopPropagation();
  const target = event.target as Element;
  const submits = target.matches("input") || (target.matches("textarea") && (event.ctrlKey || event.metaKey));
  if (!form || event.key !== "Enter" || !submits || isComposing(event)) return undefined;
  claim(event);
  return event.repeat ? undefined : tapSubmit(form, target);
}

function onLeave({ form, node }: Field, element: Element): void {
  const judged = form?.judged;
  afterPress(element, () => {
    // Its own screen may have opened, or the press may have cleared the form.
    if (!form || form.judged !== judged || !element.isConnected || hasFocus(element) || isCovered(element))
      return;
    if (!judged.has(nameOfField(node)))
      flowOf(form.scope).runtime.change(() => judged.add(nameOfField(node)));
  });
}

interface FrameOptions {
  /** For a field with several inputs. */
  role?: "group" | "radiogroup";
  /** The field draws its label itself. */
  labelled?: boolean;
  /** Drawn at the end of the label's line. */
  aside?: ReactNode;
}

/** A field's box, with its label, its hint and its message around the control. */
export function frame(
  field: Field,
  control: ReactNode,
  { role, labelled, aside }: FrameOptions = {},
): ReactNode {
  const { props, node, form, id, fault, ref } = field;
  const tint = node.tint ? colorFor(node.tint, props.host.theme) : "currentColor";
  const Label = role ? "span" : "label";
  const group: HTMLAttributes<HTMLElement> | undefined = role && {
    role,
    "aria-label": nameOf(field),
    ...(role === "radiogroup" && { "aria-required": node.required, "aria-readonly": node.readOnly }),
  };
  return box(
    { ...props, node: { ...node, label: undefined }, elementRef: ref },
    { display: "flex", flexDirection: "column", scrollMargin: 72, "--cs-tint": tint } as CSSProperties,
    <div
      className="cs-field"
      inert={!form}
      aria-disabled={node.disabled}
      data-invalid={fault && ""}
      data-read-only={node.readOnly ? "" : undefined}
      onKeyDown={(event) => onKeyDown(field, event)}
      onBlur={(event) => onLeave(field, event.currentTarget)}
      onClick={(event) => node.onTap?.length || event.stopPropagation()}
      onPointerDown={(event) => node.onLongPress?.length || event.stopPropagation()}
      {...group}
    >
      {!labelled && (node.label || aside) && (
        <div style={{ display: "flex", justifyContent: "space-between", gap: 12 }}>
          <Label className="cs-label" htmlFor={role ? undefined : id}>
            {node.label}
          </Label>
          {aside}
        </div>
      )}
      {control}
      {node.hint && (
        <div id={`${id}hint`} className="cs-note">
          {node.hint}
        </div>
      )}
      <div id={`${id}fault`} className="cs-error" aria-live="polite">
        {fault && <bdi>{say(props.scope, fault)}</bdi>}
      </div>
    </div>,
  );
}

/** What the input of a field with only one has. */
export function soleInput(field: Field): Field["input"] & HTMLAttributes<HTMLElement> {
  const { node, id, input } = field;
  return {
    ...input,
    id,
    "aria-label": node.label ? undefined : nameOf(field),
    "aria-required": node.required,
  };
}
