import { divkitImporter } from "../divkit/import";
import { duitImporter } from "../duit/import";
import { figmaImporter } from "../figma/import";
import { stacImporter } from "../stac/import";
import { yosefImporter } from "../yosef/import";
import type { ImportFormat } from "./formats";
import type { Importer } from "./importer";

/** Where two formats are equally likely, the earlier one is chosen. */
export const IMPORTERS: Record<Exclude<ImportFormat, "cardstock">, Importer> = {
  divkit: divkitImporter,
  stac: stacImporter,
  duit: duitImporter,
  yosef: yosefImporter,
  figma: figmaImporter,
};
