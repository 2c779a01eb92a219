import { isField, nameOfField } from "../../../../form/rule";
import type { DeliveredNode } from "../../../../resolve/delivered";
import type { Build, Item } from "../build";
import type { Div } from "../div";
import { computed, type Code } from "../script/code";
import { setVariable, type DivAction } from "../script/program";
import type { Scope } from "../script/scope";
import { MISSING, type Value } from "../script/value";
import { modelOf, type FieldNode, type Model } from "./model";

const NOW: Code = "formatDateAsUTCWithLocale(nowLocal(), 'yyyyMMddHHmmssSSS', 'en')";

export interface Field extends Model {
  node: FieldNode;
  name: string;
  variable: string;
  /** Its drawing. An action may name a field before that is made. */
  item?: Item;
  /** The div that is typed in, where Enter submits. */
  input?: Div;
}

function fieldsIn(node: DeliveredNode): FieldNode[] {
  const own = isField(node) ? [node as FieldNode] : [];
  const inside = [
    ...(node.type === "form" ? [] : (node.children ?? [])),
    ...(node.repeat?.empty ? [node.repeat.empty] : []),
  ];
  return [...own, ...inside.flatMap(fieldsIn)];
}

/** One drawing of a form node, or else the card's fields that are in none. */
export class Form {
  readonly fields: Field[];
  /** The first node whose tap submits it. */
  submitter?: Item;
  private readonly prefix: string;

  constructor(
    private readonly build: Build,
    children: DeliveredNode[],
    readonly id?: string,
    readonly outer?: Form,
  ) {
    const { program, card, forms } = build;
    this.prefix = program.name("form");
    this.fields = children.flatMap(fieldsIn).map((node) => {
      const model = modelOf(node, program, card.client?.locale ?? "en");
      const variable = program.variable("field", model.type, model.initial);
      return { ...model, node, name: nameOfField(node), variable };
    });
    forms.push(this);
  }

  /** One of its own variables, which is declared when it is first needed. */
  variable(purpose: "judged" | "busy" | "filling"): string {
    const name = `${this.prefix}_${purpose}`;
    this.build.program.declare(name, "boolean", false);
    return name;
  }

  /** Tells this showing of the form from others, so that the server counts each submission once. */
  attempt(): { name: string; renew: DivAction } {
    const { program } = this.build;
    const name = `${this.prefix}_attempt`;
    const renew = setVariable(name, "string", computed(NOW));
    if (program.declare(name, "string", "")) program.start.push(renew);
    return { name, renew };
  }

  /** This form, and then those around it. */
  outwards(): Form[] {
    return [this, ...(this.outer?.outwards() ?? [])];
  }

  field(name: string): Field | undefined {
    return this.fields.find((field) => field.name === name);
  }

  /** What `form.NAME` reads inside it. */
  reader(passwords = true): Scope["fields"] {
    return (name): Value => {
      const field = this.outwards().flatMap((form) => form.field(name) ?? [])[0];
      return field && (passwords || field.node.kind !== "password") ? field.read(field.variable) : MISSING;
    };
  }
}

/** The form that an action names, or else the one around it. It is known once the whole card is drawn. */
export function formFor(target: string | undefined, { form, build }: Item): Form | undefined {
  return target === undefined ? form : [...form.outwards(), ...build.forms].find(({ id }) => id === target);
}
