import type { Metadata } from "next";

export { ImagesPage as default } from "@/components/images/images-page";

export const metadata: Metadata = { title: "Images" };
