import type { Metadata } from "next";

export { AudiencesPage as default } from "@/components/audiences/audiences-page";

export const metadata: Metadata = { title: "Audiences" };
