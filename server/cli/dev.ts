// What `npm run dev` runs, and runs again whenever the server's source changes.
import { main } from "./main";

await main(["serve"], { dev: true });
