"use client";

import { ArrowUpRight } from "lucide-react";
import type { ReactNode } from "react";
import { PageHeader } from "../shell/page-header";
import { buttonClass } from "../ui/button";
import { AttributesSection } from "./attributes-section";
import { KeysSection } from "./keys-section";
import { SettingsSection } from "./settings-section";
import { SigningSection } from "./signing-section";

export function SettingsPage(): ReactNode {
  return (
    <>
      <PageHeader title="Settings" description="How apps and scripts connect to this studio." />
      <KeysSection />
      <SigningSection />
      <AttributesSection />
      <SettingsSection
        title="API reference"
        description="Whatever the studio can do, the API can do. Open the document in an API client, or generate code from it."
        action={
          <a href="/api/v1/openapi.json" target="_blank" className={buttonClass()}>
            OpenAPI document
            <ArrowUpRight size={15} />
          </a>
        }
      />
    </>
  );
}
