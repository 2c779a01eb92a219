"use client";

import type { ReactNode } from "react";
import { Field, Input } from "../ui/form";
import { AuthForm, AuthFrame } from "./auth-form";
import { signIn } from "./session";

export function SignInPage(): ReactNode {
  return (
    <AuthFrame title="Sign in" description="Welcome back to your studio.">
      <AuthForm<"email" | "password">
        submitLabel="Sign in"
        onSubmit={({ email, password }) => signIn(email, password)}
      >
        <Field label="Email">
          {(control) => (
            <Input {...control} name="email" type="email" autoComplete="username" required autoFocus />
          )}
        </Field>
        <Field label="Password">
          {(control) => (
            <Input {...control} name="password" type="password" autoComplete="current-password" required />
          )}
        </Field>
      </AuthForm>
    </AuthFrame>
  );
}
