import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SignedIn } from "@/components/auth/signed-in";
import { DemoPage } from "@/components/demo/demo-page";

export const metadata: Metadata = { title: "Demo shop" };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <DemoPage />
    </SignedIn>
  );
}
