import { randomBytes } from "node:crypto";
import { examples } from "@/examples/index";
import { createAttribute, EXAMPLE_ATTRIBUTES } from "./attributes/service";
import { createCard } from "./cards/service";
import { exclusively, type Database, type Queries } from "./db/client";
import { DEMO_PLACEMENTS } from "./demo/service";
import { createPlacement } from "./placements/service";
import { publish } from "./versions/service";

/** Returns the installation's secret. The first start makes it, in one transaction with the examples. */
export function install(db: Database): Promise<string> {
  return exclusively(db, "catalogue", async (tx) => {
    const existing = await tx.installation.findFirst();
    if (existing) return existing.secret;
    await addExamples(tx);
    return (await tx.installation.create({ data: { secret: randomBytes(32).toString("base64url") } })).secret;
  });
}

async function addExamples(tx: Queries): Promise<void> {
  for (const placement of DEMO_PLACEMENTS) await createPlacement(tx, placement);
  for (const attribute of EXAMPLE_ATTRIBUTES) await createAttribute(tx, attribute);
  // Lists show the latest edit first, so the first example is added last.
  for (const example of examples.toReversed()) {
    const { id } = await createCard(tx, example.name, example.card);
    if (example !== examples[0]) continue;
    await publish(
      tx,
      id,
      { name: "Cardstock" },
      { note: "Example", goLive: { placement: DEMO_PLACEMENTS[0].key } },
    );
  }
}
