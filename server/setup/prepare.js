// Gets a checkout ready to run from source. With --build, it also builds the server, the SDK and the studio.
// With --sdk it builds the SDK alone, which development serves as built.
import { buildPages, buildSdk, buildServer, prepareSource } from "./steps.js";

await prepareSource();
if (process.argv.includes("--sdk")) await buildSdk();
if (process.argv.includes("--build")) {
  await buildServer();
  await buildPages();
}
