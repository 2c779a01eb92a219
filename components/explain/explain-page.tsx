"use client";

import { MapPin, RotateCcw } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import useSWR from "swr";
import type { AttributeRecord } from "@/lib/api/attributes";
import type { Explanation } from "@/lib/api/explain";
import type { PlacementRecord } from "@/lib/api/placements";
import { api } from "../api";
import { PlacementOptions } from "../placements/placement-options";
import { PageHeader } from "../shell/page-header";
import { useAll } from "../shell/paging";
import { Button } from "../ui/button";
import { Select } from "../ui/form";
import { EmptyState, ErrorState, Loading } from "../ui/states";
import { DevicePanel, MomentPanel } from "./device-panels";
import { PersonPanel } from "./person-panel";
import { PlacementAnswer } from "./placement-answer";
import { FIRST_QUESTION, requestOf, useQuestion } from "./question";
import { TestUsersPanel } from "./test-users";

const TYPING_PAUSE_MS = 200;

function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export function ExplainPage({ placement: first }: { placement?: string }): ReactNode {
  const question = useQuestion();
  const [placement, setPlacement] = useState(first ?? "");
  const placements = useAll<PlacementRecord>("/placements").data ?? [];
  const attributes = useAll<AttributeRecord>("/attributes");
  const request = attributes.data && {
    ...requestOf(question, attributes.data),
    placements: placement ? [placement] : undefined,
  };
  const body = useSettled(JSON.stringify(request));
  const answer = useSWR<Explanation, unknown>(
    body ? ["explain", body] : null,
    () => api<Explanation>("POST", "/deliver/explain", JSON.parse(body)),
    { keepPreviousData: true, dedupingInterval: 0 },
  );
  const error = answer.error ?? attributes.error;
  const retry = (): Promise<unknown> => Promise.all([attributes.mutate(), answer.mutate()]);
  return (
    <>
      <PageHeader
        title="Why this card?"
        description="What a person would get, worked out by the same code as delivery. Nothing is counted."
      >
        <Button icon={RotateCcw} onClick={() => useQuestion.setState(FIRST_QUESTION)}>
          Start over
        </Button>
        <Select
          aria-label="Placement"
          value={placement}
          onChange={({ target }) => setPlacement(target.value)}
          className="w-60"
        >
          <option value="">All placements</option>
          <PlacementOptions placements={placements} />
        </Select>
      </PageHeader>
      <div className="grid items-start gap-5 lg:grid-cols-[24rem_minmax(0,1fr)]">
        <div className="flex min-w-0 flex-col gap-5">
          <PersonPanel attributes={attributes.data ?? []} />
          <DevicePanel />
          <TestUsersPanel
            userId={question.userId}
            onChoose={(userId) => useQuestion.setState({ userId })}
            onChange={retry}
          />
          <MomentPanel placement={placement} />
        </div>
        {/* The answer stays in sight while the lower fields are filled in. */}
        <div
          aria-busy={answer.isLoading}
          className="flex min-w-0 flex-col gap-5 lg:sticky lg:top-5 lg:max-h-[calc(100dvh-2.5rem)] lg:overflow-y-auto"
        >
          {error ? (
            <ErrorState title="The answer could not be loaded" error={error} onRetry={retry} />
          ) : !answer.data ? (
            <Loading label="Loading the answer" />
          ) : answer.data.placements.length === 0 ? (
            <EmptyState icon={MapPin} title="No placements yet">
              Create one, and see here what it would show to whom.
            </EmptyState>
          ) : (
            answer.data.placements
              .toSorted((a, b) => Number(a.campaigns.length === 0) - Number(b.campaigns.length === 0))
              .map((each) => <PlacementAnswer key={each.key} placement={each} />)
          )}
        </div>
      </div>
    </>
  );
}
