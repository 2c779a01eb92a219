import { Plus } from "lucide-react";
import { lazy, type ReactNode } from "react";
import type { Action } from "@/lib/card/action";
import { IconButton } from "../../../ui/button";
import { LazyPart } from "../../../ui/lazy-part";
import type { ActionsProps } from "../../interaction/action-list";
import type { Binding } from "../use-value";

const ActionList = lazy(() => import("../../interaction/action-list"));

/** A list of actions, which run from top to bottom. */
export function ActionsInput(props: ActionsProps): ReactNode {
  if (!props.value?.length) return null;
  return (
    <LazyPart what="the actions" placeholder={<div className="h-15" />}>
      <ActionList {...props} />
    </LazyPart>
  );
}

interface AddActionProps extends Binding<Action[]> {
  label: string;
  first?: Action;
}

export function AddAction({
  label,
  first = { type: "open" },
  value = [],
  onChange,
}: AddActionProps): ReactNode {
  return <IconButton icon={Plus} label={label} onClick={() => onChange([...value, first])} />;
}

/** Actions under a small heading, for a list that is part of something else. */
export function TitledActions({ title, ...props }: ActionsProps & { title: string }): ReactNode {
  return (
    <div role="group" aria-label={title} className="flex min-w-0 flex-1 flex-col gap-1.5">
      <div className="-mr-1.5 flex items-center justify-between text-sm text-muted">
        {title}
        <AddAction {...props} label={`Add an action to “${title}”`} first={{ type: "toast" }} />
      </div>
      <ActionsInput {...props} />
    </div>
  );
}
