import { useState, type SyntheticEvent } from "react";
import { ApiError, messageOf } from "../api";

export interface Submission {
  busy: boolean;
  /** Why the last attempt failed. */
  failure?: string;
  onSubmit: (event: SyntheticEvent<HTMLFormElement>) => void;
}

/** The API's summary names fields by their paths, which mean nothing to someone filling in a form. */
function explain(error: unknown): string {
  const problems = error instanceof ApiError ? error.problems : [];
  return problems.map(({ message }) => message).join(" ") || messageOf(error);
}

/** Runs a form's action on its named fields, once at a time. What was typed stays when it fails. */
export function useSubmit<Name extends string>(
  action: (fields: Record<Name, string>) => Promise<unknown>,
): Submission {
  const [state, setState] = useState<Omit<Submission, "onSubmit">>({ busy: false });
  const onSubmit: Submission["onSubmit"] = (event) => {
    event.preventDefault();
    // React would pass it on to a form that this one's dialog was opened from.
    event.stopPropagation();
    if (state.busy) return;
    setState({ busy: true });
    action(Object.fromEntries(new FormData(event.currentTarget)) as Record<Name, string>).then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, failure: explain(error) }),
    );
  };
  return { ...state, onSubmit };
}

/** Return it from an action that leaves the page, so that its form stays busy until the page is gone. */
export function untilPageLeaves(): Promise<never> {
  return new Promise(() => {});
}
