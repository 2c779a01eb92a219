import { SDK_PATH, type Snippet } from "@/lib/api/snippet";
import { LATEST_SCHEMA_VERSION } from "@/lib/card/limits";

export interface Recipe {
  label: string;
  /** A command to run first. */
  install?: string;
  code: string;
  note: string;
}

/** What to paste for a placement. Each works as it stands. */
export function recipesFor(placement: string, { url, clientKey }: Snippet): Recipe[] {
  const react = `import { CardstockProvider, Placement } from "@cardstock/sdk";

export function Offers({ userId = "" }) {
  return (
    <CardstockProvider
      url="${url}"
      clientKey="${clientKey}"
      user={{ id: userId }}
    >
      <Placement name="${placement}" />
    </CardstockProvider>
  );
}`;
  const script = `<script
  type="module"
  src="${url}${SDK_PATH}cardstock.js"
  data-client-key="${clientKey}"
  data-user-id=""
></script>

<cardstock-placement name="${placement}"></cardstock-placement>`;
  const http = `curl ${url}/api/v1/deliver \\
  -H "Authorization: Bearer ${clientKey}" \\
  -H "Content-Type: application/json" \\
  -d '{ "placements": ["${placement}"], "user": { "id": "u-42" }, "client": { "schemaVersion": ${LATEST_SCHEMA_VERSION} } }'`;
  return [
    {
      label: "React",
      install: `npm install ${url}${SDK_PATH}cardstock-sdk.tgz`,
      code: react,
      note: "Pass the visitor’s id as userId: without one they are left out of tests. Report a goal with the convert function from useCardstock().",
    },
    {
      label: "Script tag",
      code: script,
      note: 'Put the visitor’s id in data-user-id: without one they are left out of tests. Report a goal with Cardstock.convert("purchase", 25).',
    },
    {
      label: "HTTP",
      code: http,
      note: "Send each user’s own id, and the schema version that the app can draw. The app draws the card itself, and reports impressions and taps to /api/v1/events with the answer’s token.",
    },
  ];
}
