import type { Metadata } from "next";

export { CardsPage as default } from "@/components/cards/cards-page";

export const metadata: Metadata = { title: "Cards" };
