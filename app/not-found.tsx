import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";

export default function NotFound(): ReactNode {
  return <DeadEnd title="There is no such page">Check the address, or start again from your cards.</DeadEnd>;
}
