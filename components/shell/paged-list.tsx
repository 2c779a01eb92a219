import type { ReactNode } from "react";
import { messageOf } from "../api";
import { Button } from "../ui/button";
import { ErrorState, Loading, Notice } from "../ui/states";
import type { Paged } from "./paging";

interface PagedListProps<Item> {
  list: Paged<Item>;
  /** What it lists, in the plural: "cards". */
  noun: string;
  empty: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** A list's loading, failed and empty states, and its "Show more" button. */
export function PagedList<Item>({ list, noun, empty, children }: PagedListProps<Item>): ReactNode {
  const { items, error } = list;
  if (!items?.length) {
    return (
      <div className="flex min-h-80 rounded-xl border border-dashed border-zinc-300">
        {error ? (
          <ErrorState title={`The ${noun} could not be loaded`} error={error} onRetry={list.refresh} />
        ) : items ? (
          empty
        ) : (
          <Loading label={`Loading ${noun}`} />
        )}
      </div>
    );
  }
  return (
    <>
      {children(items)}
      {Boolean(error) && <Notice>This list may be out of date. {messageOf(error)}</Notice>}
      {list.hasMore && (
        <Button className="self-center" busy={list.loadingMore} onClick={list.loadMore}>
          Show more
        </Button>
      )}
    </>
  );
}
