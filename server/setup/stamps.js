import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./tools.js";

const NOT_BUILT_FROM = /\.test\.tsx?$|\.md$|(^|[\\/])(testing|node_modules|dist)[\\/]/;

/**
 * The source files at or under the given paths, relative to the package.
 * @param {string[]} inputs
 * @returns {string[]}
 */
export function sourceFiles(inputs) {
  return inputs
    .flatMap((input) => {
      const found = fs.statSync(path.join(ROOT, input), { throwIfNoEntry: false });
      if (!found?.isDirectory()) return found ? [input] : [];
      return sourceFiles(fs.readdirSync(path.join(ROOT, input)).map((name) => path.join(input, name)));
    })
    .filter((file) => !NOT_BUILT_FROM.test(file))
    .sort();
}

/**
 * Runs `build` unless `output` was built from these very inputs. Contents decide, since git resets times.
 * @param {string} output A folder. The stamp lives in it, so that deleting it forces a build.
 * @param {string[]} inputs
 * @param {() => Promise<void>} build
 * @returns {Promise<void>}
 */
export async function whenStale(output, inputs, build) {
  const hash = createHash("sha256");
  for (const file of sourceFiles(inputs))
    hash.update(`${file}\0`).update(fs.readFileSync(path.join(ROOT, file)));
  const fingerprint = hash.digest("hex");

  const stamp = path.join(ROOT, output, ".built-from");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === fingerprint) return;
  fs.rmSync(stamp, { force: true });
  await build();
  fs.writeFileSync(stamp, fingerprint);
}
