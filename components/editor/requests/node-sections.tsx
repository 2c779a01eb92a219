import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { CardNode, NodeOf } from "@/lib/card/card";
import type { Path } from "@/lib/card/problem";
import { placeOf, positionAtEnd, type Place } from "@/lib/edit/locate";
import type { Operation } from "@/lib/edit/operation";
import { followingPick } from "@/lib/edit/reply";
import { remoteState } from "@/lib/edit/starter";
import { childOfRemote } from "@/lib/personalise/reply";
import { Button } from "../../ui/button";
import { editAndAnnounce } from "../commands/node-actions";
import { SelectInput } from "../inspector/controls/select-input";
import { Hint, Row, Section } from "../inspector/section";
import { useValue } from "../inspector/use-value";
import { useEditor, useEditorStore } from "../store/context";
import { typing } from "../store/store";
import { ReplyTree } from "./reply-tree";
import { RequestFields, type RequestChange } from "./request-fields";
import { useReplyClicks } from "./use-reply-clicks";

const STATES = [
  ["loading", "While loading"],
  ["empty", "When empty"],
  ["error", "On an error"],
] as const;

function RequestSection({ node }: { node: NodeOf<"remote"> | NodeOf<"picker"> }): ReactNode {
  const store = useEditorStore();
  const { id } = node;
  const clicks = useReplyClicks({ remote: id });
  const change: RequestChange = (keys, burst, narrowed) => {
    const { card, edit } = store.getState();
    const operations = Object.entries(keys).map(([key, value]): Operation => ({
      type: "set",
      id,
      path: [key],
      value,
    }));
    const followed = narrowed && node.type === "remote" ? followingPick(card, { remote: id }, narrowed) : [];
    return edit([...followed, ...operations], {
      group: burst ? typing(`${id} ${Object.keys(keys)}`) : undefined,
      quiet: burst,
    });
  };
  const nameItems = (path: Path): void =>
    void store.getState().edit({ type: "set", id, path: ["textKey"], value: String(path.at(-1)) });
  return (
    <Section title="Request">
      {node.type === "remote" ? (
        <RequestFields kind={node.nodes ? "nodes" : "remote"} request={node} onChange={change} {...clicks} />
      ) : (
        <RequestFields kind="picker" request={node} onChange={change} onField={nameItems} />
      )}
    </Section>
  );
}

/** A way to each of a remote node's states. One that it lacks has a plain look in the app, and is added here. */
function StatesSection({ remote }: { remote: CardNode }): ReactNode {
  const store = useEditorStore();
  return (
    <Section title="States">
      <div className="flex gap-1">
        {STATES.map(([during]) => {
          const child = remote.children?.find((each) => each.during === during);
          const add = (): void =>
            editAndAnnounce(
              store,
              { type: "insert", nodes: [remoteState(during)], at: positionAtEnd(remote) },
              "Added",
            );
          return (
            <Button
              key={during}
              size="sm"
              icon={child ? undefined : Plus}
              aria-label={`${child ? "Edit" : "Add"} the ${during} state`}
              onClick={child ? () => store.getState().select([child.id]) : add}
              className="flex-auto gap-0.5! capitalize"
            >
              {during}
            </Button>
          );
        })}
      </div>
    </Section>
  );
}

function ReplySection({
  place,
  child,
  remote,
}: {
  place: Place;
  child: Place;
  remote: NodeOf<"remote">;
}): ReactNode {
  const during = useValue<NonNullable<CardNode["during"]>>("during");
  const clicks = useReplyClicks({ remote: remote.id });
  const isChild = place.node === child.node;
  if (child.node.during && !isChild) return null;
  return (
    <Section title="From the reply">
      {isChild && (
        <Row label="Shown">
          <SelectInput label="When it is shown" none="With the data" options={STATES} {...during} />
        </Row>
      )}
      {!child.node.during &&
        (remote.sample === undefined ? (
          <Hint>Select the remote node around this one and fetch a sample, to choose from its fields.</Hint>
        ) : (
          <ReplyTree value={remote.sample} {...clicks} />
        ))}
    </Section>
  );
}

export default function NodeSections({ id }: { id: string }): ReactNode {
  const card = useEditor((state) => state.card);
  const place = placeOf(card, id);
  if (!place) return null;
  const { node } = place;
  const child = childOfRemote(place);
  const remote = child?.parent?.node;
  return (
    <>
      {(node.type === "remote" || (node.type === "picker" && (!node.screen || node.connector))) && (
        <RequestSection node={node} />
      )}
      {node.type === "remote" && <StatesSection remote={node} />}
      {child && remote?.type === "remote" && <ReplySection place={place} child={child} remote={remote} />}
    </>
  );
}
