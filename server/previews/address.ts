import { isIPv6 } from "node:net";
import type { NetworkInterfaceInfo } from "node:os";
import type { PreviewAddress } from "@/lib/api/previews";

export interface Whereabouts {
  publicUrl?: URL;
  /** The address at which the caller reached the studio. */
  requested: URL;
  /** What the server listens on. */
  host: string;
  port: number;
  interfaces: Record<string, Pick<NetworkInterfaceInfo, "address" | "family" | "internal">[] | undefined>;
}

const EVERY_ADDRESS = /^(0\.0\.0\.0|\[::\])$/;
const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|\[::1\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/;
/** Containers, virtual machines and tunnels, which a phone is rarely on. */
const VIRTUAL =
  /^(docker|br-|bridge|veth|virbr|vmnet|vmware|vbox|virtualbox|cni|podman|lx[cd]|u?tun|tap|wg)/i;
const PRIVATE = /^(192\.168|10|172\.(1[6-9]|2\d|3[01]))\./;
const LINK_LOCAL = /^169\.254\./;

function isOnlyHere({ hostname }: URL): boolean {
  return LOOPBACK.test(hostname) || EVERY_ADDRESS.test(hostname);
}

/** The machine's address on the network that a phone most likely shares. */
function networkAddress(interfaces: Whereabouts["interfaces"]): string | undefined {
  const candidates = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ address, family, internal }) => family === "IPv4" && !internal && !LINK_LOCAL.test(address))
      .map(({ address }) => ({
        address,
        rank: (VIRTUAL.test(name) ? 2 : 0) + (PRIVATE.test(address) ? 0 : 1),
      })),
  );
  return candidates.sort((a, b) => a.rank - b.rank)[0]?.address;
}

/** Where a phone finds this server. If it cannot, the address is the caller's own, and `reach` says why. */
export function chooseAddress({ publicUrl, requested, host, port, interfaces }: Whereabouts): PreviewAddress {
  if (publicUrl)
    return { origin: publicUrl.origin, reach: isOnlyHere(publicUrl) ? "loopback_url" : "public" };
  if (!isOnlyHere(requested)) return { origin: requested.origin, reach: "network" };

  const bound = URL.parse(`http://${isIPv6(host) ? `[${host}]` : host}:${port}`);
  if (!bound || LOOPBACK.test(bound.hostname)) return { origin: requested.origin, reach: "loopback" };
  if (!EVERY_ADDRESS.test(bound.hostname)) return { origin: bound.origin, reach: "network" };

  const address = networkAddress(interfaces);
  if (!address) return { origin: requested.origin, reach: "no_network" };
  return { origin: new URL(`http://${address}:${port}`).origin, reach: "network" };
}
