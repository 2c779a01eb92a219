import type { ReactNode } from "react";

interface SettingsSectionProps {
  /** For links to it. */
  id?: string;
  title: string;
  description: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function SettingsSection({
  id,
  title,
  description,
  action,
  children,
}: SettingsSectionProps): ReactNode {
  return (
    <section id={id} className="flex flex-col gap-4 border-t pt-5 pb-2">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div>
          <h2 className="text-[16px]/6 font-semibold">{title}</h2>
          <p className="text-muted">{description}</p>
        </div>
        {action}
      </div>
      {children}
    </section>
  );
}
