import { lazy, type ReactNode } from "react";
import { LazyPart } from "../../ui/lazy-part";
import { useEditor } from "../store/context";

const NodeTranslation = lazy(() => import("./node-translation"));
const TranslationsDialog = lazy(() => import("./translations-dialog"));

export function ShownTranslation(): ReactNode {
  const locale = useEditor((state) => state.locale);
  return (
    locale !== undefined && (
      <LazyPart what="the translation" placeholder={null}>
        <NodeTranslation locale={locale} />
      </LazyPart>
    )
  );
}

export function Translations({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <LazyPart what="the translations" placeholder={null}>
      <TranslationsDialog onClose={onClose} />
    </LazyPart>
  );
}
