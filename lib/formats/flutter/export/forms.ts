import { actionsIn } from "../../../card/action-lists";
import { makesRequest } from "../../../card/connect";
import type { DeliveredAction } from "../../../card/live";
import { isField, nameOfField, optionsOf, type FieldRule } from "../../../form/rule";
import type { DeliveredNode } from "../../../resolve/delivered";
import { formKey } from "../../plain-call";

/** A select is drawn with every option in view. */
const MOST_OPTIONS = 12;

export type FieldNode = DeliveredNode & FieldRule;

export function lacksInForms(node: DeliveredNode): string | undefined {
  const { onTap, onLongPress, onChange, readOnly } = node as DeliveredNode & {
    onChange?: object[];
    readOnly?: boolean;
  };
  const requests = (holder: object): number =>
    actionsIn(holder).filter(([action]) => makesRequest(action)).length;
  if (requests({ onTap }) > 1 || requests({ onLongPress }) > 1) return "two requests from one tap";
  if ("text" in node && requests({ text: node.text }) > 0) return "a request from a part of a text";
  if (!isField(node)) return undefined;
  const field = node as FieldNode;
  if (onChange?.length) return "actions on a field's change";
  if ((field.disabled || readOnly) && field.type !== "textField") return "a choice that is locked";
  return field.type === "select" && optionsOf(field).length > MOST_OPTIONS
    ? `a select with more than ${MOST_OPTIONS} options`
    : undefined;
}

export interface SentField {
  /** Its key in the request's body. */
  key: string;
  /** The id of its widget. */
  id: string;
  /** It is on a page, which Flutter builds only once that is turned to. */
  paged: boolean;
}

/** The fields of a card, by the form node that they are in. */
export class Forms {
  /** By key, since layout may restyle a node. */
  private readonly ids = new Map<string, string>();
  private readonly around = new Map<string, DeliveredNode | undefined>();
  private readonly fields = new Map<DeliveredNode | undefined, SentField[]>();

  constructor(root: DeliveredNode) {
    this.visit(root, undefined, false);
  }

  private visit(node: DeliveredNode, outer: DeliveredNode | undefined, paged: boolean): void {
    const form = node.type === "form" ? node : outer;
    this.around.set(node.key ?? node.id, form);
    if (isField(node)) {
      const id = `field_${this.ids.size + 1}`;
      this.ids.set(node.key ?? node.id, id);
      const sent = { key: formKey(nameOfField(node)), id, paged };
      if (!(node as FieldNode).disabled) this.fields.set(form, [...(this.fields.get(form) ?? []), sent]);
    }
    const turns = paged || node.type === "carousel" || node.type === "tabs";
    for (const child of node.children ?? []) this.visit(child, form, turns);
  }

  /** How many of the card's forms have fields. */
  get count(): number {
    return this.fields.size;
  }

  idOf({ id, key = id }: DeliveredNode): string {
    return this.ids.get(key) ?? key;
  }

  /** What a submit sends: the form that it names, or else the one that it is in. */
  sentBy(action: DeliveredAction, { id, key = id }: DeliveredNode): SentField[] {
    if (action.type !== "submit") return [];
    const around = this.around.get(key);
    if (action.target === undefined || action.target === around?.id) return this.fields.get(around) ?? [];
    return [...this.fields].find(([form]) => form?.id === action.target)?.[1] ?? [];
  }
}
