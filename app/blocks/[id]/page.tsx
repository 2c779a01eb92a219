import type { ReactNode } from "react";
import { BlockEditor } from "@/components/editor/blocks/block-editor";

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <BlockEditor id={(await params).id} />;
}
