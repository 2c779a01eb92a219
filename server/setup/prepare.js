// Gets a checkout ready to run from source. With --build, it also builds the server and the studio.
import { buildPages, buildServer, prepareSource } from "./steps.js";

await prepareSource();
if (process.argv.includes("--build")) {
  await buildServer();
  await buildPages();
}
