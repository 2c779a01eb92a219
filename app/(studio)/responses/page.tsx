import type { Metadata } from "next";

export { ResponsesPage as default } from "@/components/responses/responses-page";

export const metadata: Metadata = { title: "Responses" };
