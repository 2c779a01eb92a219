import { useState, type ReactNode } from "react";
import useSWR from "swr";
import type { Snippet } from "@/lib/api/snippet";
import { CodeBlock } from "../ui/code-block";
import { Segmented } from "../ui/segmented";
import { ErrorState, Loading } from "../ui/states";
import { recipesFor } from "./snippets";

/** The code that puts a placement into an app, with a working client key in it. */
export function PlacementSnippet({ placement }: { placement: string }): ReactNode {
  const { data, error, mutate } = useSWR<Snippet, unknown>("/snippet");
  const [chosen, setChosen] = useState("React");
  const recipes = data ? recipesFor(placement, data) : [];
  const recipe = recipes.find(({ label }) => label === chosen);
  if (!recipe && error)
    return <ErrorState title="The snippet could not be loaded" error={error} onRetry={() => void mutate()} />;
  if (!recipe) return <Loading label="Loading the snippet" />;
  return (
    <>
      <Segmented
        label="Kind of app"
        value={chosen}
        choices={recipes.map(({ label }) => ({ value: label, label }))}
        onChange={setChosen}
        className="w-60 shrink-0"
      />
      {recipe.install && <CodeBlock label="Install" code={recipe.install} />}
      <CodeBlock key={chosen} label="Snippet" code={recipe.code} />
      <p className="text-sm text-muted">
        {recipe.note} The key is safe to publish. It is listed in Settings as “Snippets”.
      </p>
    </>
  );
}
