"use client";

import type { ReactNode } from "react";
import { SignedIn } from "../auth/signed-in";
import { Sidebar } from "./sidebar";

export function Shell({ children }: { children: ReactNode }): ReactNode {
  return (
    <SignedIn>
      <div className="flex min-h-dvh max-md:flex-col">
        <a
          href="#content"
          className="fixed top-3 left-3 z-50 rounded-lg bg-white px-3 py-1.5 font-medium not-focus:-translate-y-20"
        >
          Skip to content
        </a>
        <Sidebar />
        <main
          id="content"
          className="mx-auto flex w-full max-w-360 min-w-0 flex-col gap-5 px-4 pt-7 pb-12 md:px-10"
        >
          {children}
        </main>
      </div>
    </SignedIn>
  );
}
