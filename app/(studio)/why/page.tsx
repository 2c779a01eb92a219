import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExplainPage } from "@/components/explain/explain-page";

export const metadata: Metadata = { title: "Why this card?" };

export default async function Page({
  searchParams,
}: {
  searchParams: Promise<{ placement?: string | string[] }>;
}): Promise<ReactNode> {
  const [placement] = [(await searchParams).placement].flat();
  return <ExplainPage key={placement} placement={placement} />;
}
