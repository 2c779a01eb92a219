import fs from "node:fs";
import { expect, test } from "vitest";
import { parseCard } from "@/lib/card/parse";
import { findUnfinished } from "@/lib/card/unfinished";
import { resolveCard } from "@/lib/resolve/resolve";
import { library } from "@/lib/testing/cards";
import { schemaOne } from "@/lib/testing/schema-one";
import { templates } from ".";

const ART = new URL("../../public/art/", import.meta.url);
const artwork = fs.readdirSync(ART);

test.each(templates)("the template $name is sound and finished", ({ card }) => {
  expect(parseCard(card).card).toBe(card);
  expect(findUnfinished(card, library)).toEqual([]);
});

test.each(templates)("$name reaches every app, sample and language, and a stranger too", ({ card }) => {
  for (const sample of [{}, ...(card.samples ?? [])]) {
    for (const locale of ["en", ...Object.keys(card.translations ?? {})]) {
      const deliver = (schemaVersion: number) =>
        resolveCard(
          card,
          { library, baseUrl: "", client: { schemaVersion } },
          { ...sample, client: { locale } },
        );
      expect([1, 2, 3].flatMap((version) => deliver(version).reason ?? [])).toEqual([]);
      schemaOne.parse(deliver(1).card);
    }
  }
});

test("every picture that a template names ships with the app", () => {
  const sources = JSON.stringify(templates).match(/(?<="(?:src|image)":")[^"{]+|(?<=')\/art\/[^']+/g);
  expect(artwork.map((file) => `/art/${file}`)).toEqual(expect.arrayContaining(sources));
});

test.each(artwork)("%s holds shapes alone: no text, script or outside reference", (file) => {
  const svg = fs.readFileSync(new URL(file, ART), "utf8");
  const shapes = ["svg", "g", "path", "rect", "circle", "ellipse", "linearGradient", "stop"];
  expect(shapes).toEqual(expect.arrayContaining(svg.match(/(?<=<)[^\s/>]+/g)));
  expect(svg).not.toMatch(/href|\son\w+=|url\((?!#)/);
});
