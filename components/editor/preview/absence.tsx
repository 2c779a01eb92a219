import type { ReactNode } from "react";

/** Says why a frame shows no card. */
export function Absence({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div
      role="status"
      className="rounded-2xl border-[1.5px] border-dashed border-zinc-400 px-5 py-6 text-center wrap-anywhere"
    >
      <p className="font-semibold">{title}</p>
      <p className="mt-1 opacity-75">{children}</p>
    </div>
  );
}
