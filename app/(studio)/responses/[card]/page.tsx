import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FormPage } from "@/components/responses/form-page";

export const metadata: Metadata = { title: "Responses" };

interface PageProps {
  params: Promise<{ card: string }>;
  searchParams: Promise<{ form?: string | string[] }>;
}

export default async function Page({ params, searchParams }: PageProps): Promise<ReactNode> {
  return <FormPage card={(await params).card} form={String((await searchParams).form ?? "")} />;
}
