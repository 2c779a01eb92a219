import type { ReactNode } from "react";

interface PageHeaderProps {
  title: string;
  /** Sits beside the title. */
  badge?: ReactNode;
  description?: ReactNode;
  /** The page's buttons. */
  children?: ReactNode;
}

export function PageHeader({ title, badge, description, children }: PageHeaderProps): ReactNode {
  return (
    <header className="flex flex-wrap items-center gap-x-6 gap-y-3">
      <div className="min-w-0 flex-1 basis-64">
        <div className="flex items-center gap-2.5">
          <h1 className="text-[22px]/7 font-bold tracking-tight wrap-anywhere">{title}</h1>
          {badge}
        </div>
        {description && <p className="mt-1 wrap-anywhere text-muted">{description}</p>}
      </div>
      {children && <div className="flex items-center gap-2">{children}</div>}
    </header>
  );
}
