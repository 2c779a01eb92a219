import clsx from "clsx";
import { useMemo, type ReactNode } from "react";
import { brandLabel, isBuiltIn, type Brand } from "@/lib/card/brand";
import type { Card, CardNode } from "@/lib/card/card";
import { createDesignResolver } from "@/lib/resolve/resolve";
import { CardView } from "@/sdk";

function text(style: string, words: string, color = "$text"): CardNode {
  return { id: `style-${style}`, type: "text", text: words, style: { textStyle: style, color } };
}

function dot(color: string): CardNode {
  return {
    id: `color-${color}`,
    type: "row",
    style: { width: 24, height: 24, radius: 12, background: `$${color}` },
  };
}

/** A card that shows every colour and text style. */
function sampleOf(brand: Brand): Card {
  const added = (part: "colors" | "textStyles"): string[] =>
    Object.keys(brand[part]).filter((name) => !isBuiltIn(part, name));
  const dots = added("colors").map(dot);
  const children: CardNode[] = [
    text("caption", "This week only", "$primary"),
    text("title", "New for the season"),
    text("body", "Light layers, made to last.", "$muted"),
    ...added("textStyles").map((name) => text(name, brandLabel(name))),
    ...(dots.length > 0
      ? [{ id: "dots", type: "row", style: { gap: 6, wrap: true }, children: dots } as const]
      : []),
    { id: "rule", type: "divider", style: { color: "$border", margin: { top: 4, bottom: 4 } } },
    {
      id: "foot",
      type: "row",
      style: { align: "center", justify: "between", gap: 8, wrap: true },
      children: [text("heading", "From $48"), { id: "shop", type: "button", text: "Shop now" }],
    },
  ];
  const style = { padding: 16, gap: 6, radius: 16, background: "$surface", border: {} };
  return { schemaVersion: 1, root: { id: "sample", type: "column", style, children } };
}

export function BrandSample({ brand }: { brand: Brand }): ReactNode {
  const card = useMemo(() => {
    const library = { brand, icons: {}, blocks: {}, images: {} };
    return createDesignResolver({ library, baseUrl: "" })(sampleOf(brand));
  }, [brand]);
  return (
    <div className="grid gap-3 sm:max-xl:grid-cols-2 xl:sticky xl:top-22">
      {(["light", "dark"] as const).map((theme) => (
        <figure
          key={theme}
          aria-label={`Sample, ${theme}`}
          className={clsx(
            "overflow-hidden rounded-xl p-5 pt-3",
            theme === "dark" ? "bg-zinc-950" : "bg-field",
          )}
        >
          <figcaption className={clsx("mb-3 text-xs", theme === "dark" ? "text-zinc-400" : "text-muted")}>
            {theme === "dark" ? "Dark" : "Light"}
          </figcaption>
          <div aria-hidden inert>
            <CardView card={card} theme={theme} still />
          </div>
        </figure>
      ))}
    </div>
  );
}
