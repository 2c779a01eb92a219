import { useState, type ReactNode } from "react";
import type { Card } from "@/lib/card/card";
import { IMPORT_FORMAT_NAMES, IMPORT_FORMATS, type ImportFormat } from "@/lib/formats/import/formats";
import { Dialog } from "../ui/dialog";
import { Field, Select } from "../ui/form";
import { Notice } from "../ui/states";
import { ImportPreview } from "./import-preview";
import { ImportReport } from "./import-report";
import { OriginField } from "./origin-field";
import { useImport, type Origin } from "./use-import";

export interface Ready {
  card: Card;
  name?: string;
}

interface ImportDialogProps {
  origin: Origin;
  onOrigin: (origin: Origin) => void;
  onClose: () => void;
  /** The buttons that take the card. There is none until it is ready. */
  children: (ready: Ready | undefined) => ReactNode;
}

const OTHERS = Object.values(IMPORT_FORMATS).filter((label) => label !== IMPORT_FORMATS.cardstock);
const MOST_PROBLEMS = 5;

export function ImportDialog({ origin, onOrigin, onClose, children }: ImportDialogProps): ReactNode {
  // What was chosen for one file does not hold for the next.
  const [chosen, setChosen] = useState<{ origin?: Origin; from?: ImportFormat; frame?: number }>({});
  const isTyping = typeof origin === "string" && origin !== "" && typeof chosen.origin === "string";
  const { from, frame } =
    chosen.origin === origin ? chosen : { from: isTyping ? chosen.from : undefined, frame: undefined };
  const { result, busy } = useImport(origin, { from, frame });
  const detected = !from && !busy && result?.format;
  return (
    <Dialog
      title="Import a layout"
      description={`From ${OTHERS.join(", ")} or another Cardstock. It becomes a card that you can edit.`}
      width="xl"
      onClose={onClose}
    >
      <div className="flex h-150 min-h-80 gap-5">
        <div className="flex min-w-0 flex-1 flex-col gap-3">
          <OriginField origin={origin} onChange={onOrigin} />
          <div className="grid grid-cols-2 gap-3">
            <Field label="Format">
              {(control) => (
                <Select
                  {...control}
                  value={from ?? ""}
                  onChange={({ target }) =>
                    setChosen({ origin, from: (target.value || undefined) as ImportFormat })
                  }
                >
                  <option value="">{detected ? `Detected: ${IMPORT_FORMATS[detected]}` : "Detect it"}</option>
                  {IMPORT_FORMAT_NAMES.map((name) => (
                    <option key={name} value={name}>
                      {IMPORT_FORMATS[name]}
                    </option>
                  ))}
                </Select>
              )}
            </Field>
            {result?.frames && (
              <Field label="Frame">
                {(control) => (
                  <Select
                    {...control}
                    value={frame ?? ""}
                    onChange={({ target }) =>
                      setChosen({ origin, from, frame: Number(target.value) || undefined })
                    }
                  >
                    <option value="">All {result.frames?.length} frames</option>
                    {result.frames?.map((name, index) => (
                      <option key={index} value={index + 1}>
                        {name}
                      </option>
                    ))}
                  </Select>
                )}
              </Field>
            )}
          </div>
          {result?.ok && <ImportReport notes={result.notes} />}
          {result?.ok === false && !busy && (
            <Notice>
              {result.problems.slice(0, MOST_PROBLEMS).map(({ path, message }, index) => (
                <p key={index}>
                  {message} <code className="font-mono text-xs">{path}</code>
                </p>
              ))}
            </Notice>
          )}
        </div>
        <ImportPreview card={result?.ok ? result.card : undefined} busy={busy} />
      </div>
      {children(result?.ok && !busy ? result : undefined)}
    </Dialog>
  );
}
