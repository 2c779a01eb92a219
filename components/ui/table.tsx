import clsx from "clsx";
import type { ReactNode } from "react";

export interface Column {
  title: string;
  /** Usually its width. Columns without one share what is left. */
  className?: string;
  /** Leaves the title to screen readers. */
  untitled?: boolean;
}

export const ACTIONS_COLUMN: Column = { title: "Actions", className: "w-15", untitled: true };

interface TableProps {
  label: string;
  columns: Column[];
  /** Plain `<tr>` and `<td>` elements. The table spaces and rules them. */
  children: ReactNode;
}

export function Table({ label, columns, children }: TableProps): ReactNode {
  return (
    <div className="relative overflow-x-auto rounded-xl border">
      <table aria-label={label} className="w-full min-w-190 table-fixed text-left">
        <thead>
          <tr>
            {columns.map(({ title, className, untitled }, index) => (
              <th
                key={index}
                scope="col"
                className={clsx("h-10 px-4 text-sm font-normal text-muted", className)}
              >
                <span className={clsx(untitled && "sr-only")}>{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="*:border-t *:*:px-4 *:*:py-3">{children}</tbody>
      </table>
    </div>
  );
}
