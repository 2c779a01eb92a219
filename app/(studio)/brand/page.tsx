import type { Metadata } from "next";

export { BrandPage as default } from "@/components/brand/brand-page";

export const metadata: Metadata = { title: "Brand" };
