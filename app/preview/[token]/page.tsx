import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { PreviewPage } from "@/components/preview/preview-page";

export const metadata: Metadata = {
  title: "Preview",
  robots: { index: false, follow: false },
  referrer: "no-referrer",
};

export const viewport: Viewport = { colorScheme: "light dark" };

export default async function Page({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  return <PreviewPage token={(await params).token} />;
}
