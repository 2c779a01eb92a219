import type { Metadata } from "next";

export { ConnectorsPage as default } from "@/components/connectors/connectors-page";

export const metadata: Metadata = { title: "Connectors" };
