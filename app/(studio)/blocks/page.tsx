import type { Metadata } from "next";

export { BlocksPage as default } from "@/components/blocks/blocks-page";

export const metadata: Metadata = { title: "Blocks" };
