import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { renderSVG } from "uqr";
import type { PreviewAddress } from "@/lib/api/previews";
import { buttonClass } from "../../ui/button";
import { CodeBlock } from "../../ui/code-block";
import { Notice } from "../../ui/states";

type Reach = PreviewAddress["reach"];

function Setting({ children }: { children: string }): ReactNode {
  return <code className="rounded bg-amber-100 px-1 font-mono text-xs whitespace-nowrap">{children}</code>;
}

const OBSTACLES: Partial<Record<Reach, ReactNode>> = {
  loopback: (
    <>
      Cardstock listens only on this computer. Restart it with <Setting>HOST=0.0.0.0</Setting> to reach it
      from the same Wi-Fi, or set <Setting>CARDSTOCK_URL</Setting> to the address of a proxy or tunnel in
      front of it.
    </>
  ),
  loopback_url: (
    <>
      <Setting>CARDSTOCK_URL</Setting> names an address that works only on this computer. Set it to one that a
      phone can reach, or remove it and restart Cardstock with <Setting>HOST=0.0.0.0</Setting>.
    </>
  ),
  no_network: (
    <>
      This computer is on no network. Connect it to the same Wi-Fi as the phone, or set{" "}
      <Setting>CARDSTOCK_URL</Setting> to an address that a phone can reach.
    </>
  ),
};

/** Says what to set, if no phone can reach the server. */
export function Obstacle({ reach }: { reach: Reach }): ReactNode {
  if (!OBSTACLES[reach]) return null;
  return (
    <Notice tone="warning">
      <p className="font-semibold">A phone cannot reach this server yet</p>
      <p className="mt-0.5 leading-5">{OBSTACLES[reach]}</p>
    </Notice>
  );
}

/** A link as text and, where a phone could follow it, as a QR code. */
export function LinkCode({ address, token }: { address: PreviewAddress; token: string }): ReactNode {
  const path = `/preview/${token}`;
  const url = address.origin + path;
  const reachable = !OBSTACLES[address.reach];
  return (
    <div className="flex items-center gap-4">
      {reachable && (
        <img
          alt="QR code of the preview link"
          src={`data:image/svg+xml,${encodeURIComponent(renderSVG(url, { ecc: "M", border: 4 }))}`}
          className="size-52 shrink-0 rounded-xl border"
        />
      )}
      <div className="flex min-w-0 flex-1 flex-col gap-3">
        {reachable && (
          <p className="text-sm">
            Point your phone’s camera at the code.
            {address.reach === "network" &&
              " The phone must be on the same network. If the page does not open, set CARDSTOCK_URL to an address that it can reach."}
          </p>
        )}
        <CodeBlock label={reachable ? "Preview link" : "Preview link, for this computer"} code={url} />
        <a href={path} target="_blank" rel="noreferrer" className={`${buttonClass()} self-start`}>
          <ExternalLink size={15} /> Open in a new tab
        </a>
      </div>
    </div>
  );
}
