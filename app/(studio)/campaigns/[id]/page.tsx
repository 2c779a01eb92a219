import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CampaignPage } from "@/components/campaigns/campaign-page";

export const metadata: Metadata = { title: "Campaign" };

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <CampaignPage id={(await params).id} />;
}
