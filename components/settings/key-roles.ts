import type { KeyRole } from "@/lib/api/keys";

export const KEY_ROLES: Record<KeyRole, { label: string; description: string }> = {
  client: { label: "Client", description: "For apps. It only fetches live cards, so it is safe to ship." },
  admin: { label: "Admin", description: "For scripts. It can do everything, so keep it secret." },
};
