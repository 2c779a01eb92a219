import { lazy, type ReactNode } from "react";
import { makesRequest } from "@/lib/card/connect";
import { placeOf } from "@/lib/edit/locate";
import { childOfRemote } from "@/lib/personalise/reply";
import { LazyPart } from "../../ui/lazy-part";
import { useEditor } from "../store/context";

const NodeSections = lazy(() => import("./node-sections"));

/** The sections of a node that makes a request, or that is inside one that does. */
export function LiveSections({ id }: { id: string }): ReactNode {
  const wanted = useEditor(({ card }) => {
    const place = placeOf(card, id);
    return place !== undefined && (makesRequest(place.node) || childOfRemote(place) !== undefined);
  });
  return (
    wanted && (
      <LazyPart what="the request" placeholder={<div className="h-28 border-b" />}>
        <NodeSections id={id} />
      </LazyPart>
    )
  );
}
