import type { KeyRole } from "@/lib/api/keys";

/** What a route asks of its caller. `publish` covers whatever changes what apps show. */
export type Permission = "public" | "deliver" | "view" | "edit" | "publish" | "administer";

export type Role = KeyRole;

/** Who is calling. */
export interface Actor {
  kind: "user" | "key";
  id: string;
  name: string;
  email: string | null;
  role: Role;
}

const GRANTS: Record<Role, Permission[]> = {
  admin: ["deliver", "view", "edit", "publish", "administer"],
  client: ["deliver"],
};

export function may(actor: Actor, permission: Permission): boolean {
  return GRANTS[actor.role].includes(permission);
}
