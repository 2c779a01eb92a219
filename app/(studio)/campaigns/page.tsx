import type { Metadata } from "next";

export { CampaignsPage as default } from "@/components/campaigns/campaigns-page";

export const metadata: Metadata = { title: "Campaigns" };
