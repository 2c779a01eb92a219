import { useState, type SyntheticEvent } from "react";
import { messageOf } from "../api";

export interface Submission {
  busy: boolean;
  /** Why the last attempt failed. */
  failure?: string;
  onSubmit: (event: SyntheticEvent<HTMLFormElement>) => void;
}

/** Runs a form's action on its named fields, once at a time. What was typed stays when it fails. */
export function useSubmit<Name extends string>(
  action: (fields: Record<Name, string>) => Promise<unknown>,
): Submission {
  const [state, setState] = useState<Omit<Submission, "onSubmit">>({ busy: false });
  const onSubmit: Submission["onSubmit"] = (event) => {
    event.preventDefault();
    if (state.busy) return;
    setState({ busy: true });
    action(Object.fromEntries(new FormData(event.currentTarget)) as Record<Name, string>).then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, failure: messageOf(error) }),
    );
  };
  return { ...state, onSubmit };
}

/** Return it from an action that leaves the page, so that its form stays busy until the page is gone. */
export function untilPageLeaves(): Promise<never> {
  return new Promise(() => {});
}
