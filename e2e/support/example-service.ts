import { startExampleService, type ExampleService } from "@/examples/service/service";
import type { UpdateConnector } from "@/lib/api/connectors";
import { test as base, type Api } from "./test";

/** Points the connector `example` at a service. The tests of one worker share a studio, so it may be there already. */
export async function registerExample(
  api: Api,
  { url }: Pick<ExampleService, "url">,
  settings: UpdateConnector = {},
) {
  const connector = {
    name: "Example",
    baseUrl: url,
    public: true,
    timeoutMs: 20_000,
    cacheSeconds: 0,
    ...settings,
  };
  const exists = (await api.send("GET", "/connectors/example")).status === 200;
  await (exists
    ? api.patch("/connectors/example", connector)
    : api.post("/connectors", { key: "example", ...connector }));
}

/** `service` is a fresh example service, registered as the public connector `example`. Set its `switches` as you go. */
export const test = base.extend<{ service: ExampleService }>({
  service: async ({ api }, use) => {
    const service = await startExampleService();
    await registerExample(api, service);
    await use(service);
    await service.stop();
  },
});
