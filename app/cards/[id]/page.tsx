import type { ReactNode } from "react";
import { CardEditor } from "@/components/editor/card-editor";

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <CardEditor id={(await params).id} />;
}
