// `npm run migration` fails if schema.prisma and the migrations differ.
// `npm run migration -- NAME` writes the difference as a new migration.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as engineModule from "@prisma/schema-engine-wasm/schema_engine_bg";
import { PrismaPGlite } from "pglite-prisma-adapter";
import { ROOT } from "../paths";
import { MIGRATIONS_DIR, readMigrations } from "./migrations";

/** Node 20 cannot import WebAssembly, which the package's entry point relies on. */
async function loadEngine(): Promise<void> {
  const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const { instance } = await WebAssembly.instantiate(
    fs.readFileSync(path.join(entry, "../schema_engine_bg.wasm")),
    {
      "./schema_engine_bg.js": engineModule as unknown as WebAssembly.ModuleImports,
    },
  );
  (engineModule as unknown as { __wbg_set_wasm(exports: unknown): void }).__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
}

/** The SQL that the migrations lack, found by replaying them in memory. */
async function findDrift(): Promise<string | undefined> {
  await loadEngine();
  const scratch = new PGlite();
  for (const { sql } of readMigrations()) await scratch.exec(sql);

  const content = fs.readFileSync(path.join(ROOT, "prisma/schema.prisma"), "utf8");
  const files = [{ path: "schema.prisma", content }];
  const engine = await engineModule.SchemaEngine.new(
    { datamodels: [["schema.prisma", content]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(new PrismaPGlite(scratch)),
  );
  const { exitCode, stdout } = await engine.diff({
    from: { tag: "schemaDatasource", files, configDir: ROOT },
    to: { tag: "schemaDatamodel", files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  await scratch.close();
  return exitCode === 0 ? undefined : (stdout ?? "");
}

const name = process.argv[2];
const drift = await findDrift();
if (drift === undefined) {
  console.log("The migrations match schema.prisma.");
} else if (name) {
  const stamp = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const file = path.join(MIGRATIONS_DIR, `${stamp}_${name.replace(/\W+/g, "_")}`, "migration.sql");
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, drift);
  console.log(`Wrote ${path.relative(ROOT, file)}.`);
} else {
  console.error(`${drift}\nThe migrations lack the above. Write them with: npm run migration -- NAME`);
  process.exitCode = 1;
}
