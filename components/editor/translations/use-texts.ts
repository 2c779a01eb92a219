import { useMemo } from "react";
import { textsOf, type CardText } from "@/lib/translation/texts";
import { useLibrary } from "../../library/use-library";
import { useEditor } from "../store/context";

export function useTexts(): CardText[] {
  const card = useEditor((state) => state.card);
  const { blocks } = useLibrary().library;
  return useMemo(() => textsOf(card, blocks), [card, blocks]);
}
