import { useId, type ReactNode } from "react";

interface PanelProps {
  title: string;
  /** Controls beside the title. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A titled box on a page. */
export function Panel({ title, actions, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="flex min-w-0 flex-col gap-3 rounded-xl border bg-white p-4 pt-3">
      <div className="flex min-h-8 flex-wrap items-center gap-2">
        <h2 id={id} className="mr-auto font-semibold">
          {title}
        </h2>
        {actions}
      </div>
      {children}
    </section>
  );
}
