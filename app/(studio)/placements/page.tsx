import type { Metadata } from "next";

export { PlacementsPage as default } from "@/components/placements/placements-page";

export const metadata: Metadata = { title: "Placements" };
