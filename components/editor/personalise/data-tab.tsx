import type { ReactNode } from "react";
import { StateSection, TimersSection, WatchersSection } from "../interaction/card-sections";
import { SourcesSection } from "../requests/sources-section";
import { SamplesSection } from "./samples-section";
import { CARD_SCOPE, PersonalScope } from "./scope";

/** What belongs to the whole card, as a list of sections. */
export default function DataTab(): ReactNode {
  return (
    <PersonalScope value={CARD_SCOPE}>
      <div className="*:last:border-b-0">
        <SamplesSection />
        <SourcesSection />
        <StateSection />
        <WatchersSection />
        <TimersSection />
      </div>
    </PersonalScope>
  );
}
