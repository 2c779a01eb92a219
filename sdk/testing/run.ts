import { expect } from "vitest";
import { parseCard } from "@/lib/card/parse";
import { resolveCard } from "@/lib/resolve/resolve";
import { column, library } from "@/lib/testing/cards";
import { copiesOf } from "../runtime/copies";
import { currentNode } from "../runtime/live";
import { createRuntime } from "../runtime/runtime";
import { scopeOf } from "../runtime/scope";

/** A card as the server delivers it. */
export function deliver(children, keys = {}, request = {}) {
  const source = { schemaVersion: 2, ...keys, root: column("card", children) };
  expect(parseCard(source).problems).toBeUndefined();
  const resolution: any = resolveCard(source, { library, baseUrl: "" }, request);
  expect(resolution.reason).toBeUndefined();
  return resolution.card;
}

/** Runs a card with no screen. */
export function run(card, options = {}) {
  const [heard, skipped, effects]: any[][] = [[], [], []];
  const runtime = createRuntime(card, {
    handlers: () => ({
      onTrack: (name) => heard.push(name),
      onEmit: (name, params) => heard.push({ name, ...params }),
      onSkip: ({ message, cause }: any) => skipped.push([message, cause?.message].filter(Boolean).join(" ")),
    }),
    perform: (effect) => void effects.push(effect),
    ...options,
  });
  runtime.start();

  const drawn = (source = card.root, around = runtime.scope): any[] =>
    copiesOf(source, around).flatMap((copy: any) => {
      const scope = scopeOf(copy.node, copy.scope);
      const node = currentNode(copy.node, copy.scope);
      return [{ node, scope }, ...(node.children ?? []).flatMap((child) => drawn(child, scope))];
    });
  const all = (id) => drawn().filter(({ node }) => node.id === id);
  return {
    runtime,
    heard,
    skipped,
    effects,
    drawn,
    node: (id) => all(id)[0]?.node,
    texts: (id) => all(id).map(({ node }) => node.text),
    tap(id, copy = 0) {
      const { node, scope } = all(id)[copy];
      runtime.run(node.onTap, { trigger: "tap", scope, node: id });
    },
  };
}

export const button = (id, ...onTap) => ({ id, type: "button", text: id, onTap });
export const set = (path, value, condition?) => ({
  type: "set",
  path,
  value,
  ...(condition && { if: condition }),
});
export const say = (id, text, keys = {}) => ({ id, type: "text", text, ...keys });
