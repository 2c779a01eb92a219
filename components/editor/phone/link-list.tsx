import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { DEFAULT_PREVIEW_MINUTES, MAX_PREVIEW_MINUTES, type PreviewLink } from "@/lib/api/previews";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { RelativeTime } from "../../ui/relative-time";
import { Segmented } from "../../ui/segmented";
import type { Links } from "./use-links";

const LIFETIMES = [
  { value: "60", label: "1 hour" },
  { value: String(DEFAULT_PREVIEW_MINUTES), label: "1 day" },
  { value: String(MAX_PREVIEW_MINUTES), label: "7 days" },
];

const expiry = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

interface LinkListProps {
  links: Links;
  shown: PreviewLink | undefined;
  /** With no link: show the newest. */
  onShow: (link?: PreviewLink) => void;
}

export function LinkList({ links, shown, onShow }: LinkListProps): ReactNode {
  const [minutes, setMinutes] = useState(String(DEFAULT_PREVIEW_MINUTES));
  const create = (): void => {
    onShow();
    links.create(Number(minutes));
  };
  return (
    <section aria-label="Active links">
      <div className="flex items-center gap-2 pb-2">
        <h3 className="mr-auto text-sm font-semibold">Active links</h3>
        <Segmented label="A new link lasts" value={minutes} choices={LIFETIMES} onChange={setMinutes} />
        <Button size="sm" icon={Plus} disabled={links.busy} onClick={create}>
          New link
        </Button>
      </div>
      <ul>
        {links.active?.map((link) => (
          <li key={link.id} className="flex items-center gap-2 border-t py-2 text-sm last:pb-0">
            <div className="min-w-0 flex-1">
              <p className="font-medium">Expires {expiry.format(new Date(link.expiresAt))}</p>
              <p className="truncate text-muted">
                Made by {link.author} <RelativeTime instant={link.createdAt} />
              </p>
            </div>
            {link === shown ? (
              <Badge tone="accent">Shown above</Badge>
            ) : (
              links.tokenOf(link) && (
                <Button size="sm" variant="ghost" onClick={() => onShow(link)}>
                  Show
                </Button>
              )
            )}
            <Button size="sm" disabled={links.busy} onClick={() => links.revoke(link)}>
              Revoke
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
