import { brandKey, DEFAULT_BRAND } from "../../../card/brand";
import { describe } from "../../../card/explain";
import { own } from "../../../card/values";
import { fromArgb, fromChannels, withAlpha } from "../../import/color";
import type { Source } from "../../import/source";

function table(entries: string): Record<string, string> {
  return Object.fromEntries(
    entries
      .trim()
      .split(/,\s*/)
      .map((entry) => entry.split(" ")),
  );
}

const MATERIAL = table(`
  red #F44336, pink #E91E63, purple #9C27B0, deepPurple #673AB7, indigo #3F51B5, blue #2196F3, lightBlue #03A9F4,
  cyan #00BCD4, teal #009688, green #4CAF50, lightGreen #8BC34A, lime #CDDC39, yellow #FFEB3B, amber #FFC107,
  orange #FF9800, deepOrange #FF5722, brown #795548, grey #9E9E9E, blueGrey #607D8B, black #000000, white #FFFFFF,
  transparent #00000000`);

/** The brand's nearest to each colour of an app's theme. The first that fits is taken. */
const THEME: [RegExp, string][] = [
  [/^onError$/, "#FFFFFF"],
  [/error/i, "#B3261E"],
  [/^on(?:Primary|Secondary|Tertiary)$/, "$onPrimary"],
  [/^onSurfaceVariant$/, "$muted"],
  [/^onInverse/, "$surface"],
  [/^on[A-Z]|^inverseSurface$/, "$text"],
  [/^outline|Container|^surfaceVariant$/, "$border"],
  [/^(?:primary|secondary|tertiary|inversePrimary|surfaceTint)/, "$primary"],
  [/^(?:surface|background|scaffoldBackground|appBarBackground)/, "$surface"],
  [/^(?:shadow|scrim)$/, "#000000"],
];

function named(name: string, source: Source): string | undefined {
  const [, base = "", accent, percent] = /^(.*?)(Accent)?(\d\d)?$/.exec(name) ?? [];
  const material = own(MATERIAL, base);
  if (accent) source.approximated(`The accent is taken as plain ${base}.`);
  if (material) return percent ? withAlpha(material, Number(percent) / 100) : material;
  const nearest = THEME.find(([pattern]) => pattern.test(name))?.[1];
  if (nearest) source.approximated(`The app's theme colour “${name}” is taken as ${nearest}.`);
  return nearest;
}

/** Hexadecimal with alpha first, a name with an optional @opacity, or a list of channels. */
export function colorOf(source: Source): string | undefined {
  if (Array.isArray(source.value)) {
    const [red = 0, green = 0, blue = 0, alpha = 1] = source.items().map((item) => item.number());
    // Duit's alpha once ran to 1, and now runs to 255.
    return fromChannels(red / 255, green / 255, blue / 255, alpha > 1 ? alpha / 255 : alpha);
  }
  const text = source.text();
  if (!text) return undefined;
  const [name = "", opacity] = text.slice(0, 100).split("@");
  const color = fromArgb(name) ?? named(name, source);
  if (!color) return source.leftOut(`${describe(text)} is not a colour.`);
  if (!(Number(opacity) >= 0)) return color;
  // A colour that is see-through cannot follow the brand, so it is taken from the default one.
  return withAlpha(own(DEFAULT_BRAND.colors, brandKey(color))?.light ?? color, Number(opacity) / 100);
}
