import { Import, Moon, Sun } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { CardRecord } from "@/lib/api/cards";
import type { Theme } from "@/lib/card/color";
import { api } from "../api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { NameField } from "../ui/form-dialog";
import { Segmented } from "../ui/segmented";
import { Notice } from "../ui/states";
import { untilPageLeaves, useSubmit } from "../ui/use-submit";
import { BLANK, TemplateGallery } from "./template-gallery";

const THEMES = [
  { value: "light", label: "Light", icon: Sun },
  { value: "dark", label: "Dark", icon: Moon },
] as const;

export function NewCardDialog({
  onImport,
  onClose,
}: {
  onImport: () => void;
  onClose: () => void;
}): ReactNode {
  const router = useRouter();
  const [template, setTemplate] = useState(BLANK);
  const [theme, setTheme] = useState<Theme>("light");
  // The name follows the template until someone types one.
  const [typed, setTyped] = useState<string>();
  const name = typed ?? (template === BLANK ? "Untitled card" : template.name);
  const form = useSubmit(async () => {
    const { id } = await api<CardRecord>("POST", "/cards", { name, card: template.card });
    router.push(`/cards/${id}`);
    return untilPageLeaves();
  });

  return (
    <Dialog
      title="New card"
      description="Start from a blank card or a template. Everything in it can be changed."
      width="xl"
      onClose={onClose}
    >
      <form onSubmit={form.onSubmit} className="flex min-h-0 flex-col gap-4">
        <TemplateGallery value={template} theme={theme} onChange={setTemplate} />
        {form.failure && <Notice>{form.failure}</Notice>}
        <div className="flex flex-wrap items-end gap-2">
          <div className="mr-auto w-80">
            <NameField value={name} onChange={(event) => setTyped(event.target.value)} />
          </div>
          <Segmented
            label="Theme of the previews"
            value={theme}
            choices={THEMES}
            onChange={setTheme}
            className="mr-2 h-8 w-20"
          />
          <Button icon={Import} onClick={onImport}>
            Import a layout
          </Button>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={form.busy}>
            Create card
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
