import { LogOut } from "lucide-react";
import type { ReactNode } from "react";
import useSWR from "swr";
import type { Me } from "@/lib/api/account";
import { attempt } from "../ui/actions-menu";
import { IconButton } from "../ui/button";
import { signOut } from "./session";

/** Who is signed in, and the way out. */
export function Account(): ReactNode {
  const { data: me } = useSWR<Me>("/me");
  const [initial] = me?.name ?? "";
  return (
    <div className="flex h-12 shrink-0 items-center gap-2 border-t pt-3 pl-1">
      <span
        aria-hidden
        className="grid size-7 shrink-0 place-items-center rounded-full bg-indigo-100 text-xs font-semibold text-accent-strong uppercase"
      >
        {initial}
      </span>
      <div className="min-w-0 flex-1">
        <p className="truncate text-sm font-medium">{me?.name}</p>
        <p className="truncate text-xs text-muted" title={me?.email ?? undefined}>
          {me?.email}
        </p>
      </div>
      <IconButton icon={LogOut} label="Sign out" onClick={() => attempt(signOut)} />
    </div>
  );
}
