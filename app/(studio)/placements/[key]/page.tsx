import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PlacementPage } from "@/components/placements/placement-page";

export const metadata: Metadata = { title: "Placement" };

export default async function Page({ params }: { params: Promise<{ key: string }> }): Promise<ReactNode> {
  return <PlacementPage placementKey={(await params).key} />;
}
