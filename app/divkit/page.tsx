import type { Metadata } from "next";

export { Stage as default } from "@/components/editor/divkit/stage";

export const metadata: Metadata = { title: "DivKit" };
