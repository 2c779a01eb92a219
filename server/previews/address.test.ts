import { expect, test } from "vitest";
import { chooseAddress } from "./address";

const v4 = (address, internal = false) => [{ address, family: "IPv4", internal }];
const lo = v4("127.0.0.1", true);
const laptop = {
  requested: new URL("http://localhost:3000"),
  host: "0.0.0.0",
  port: 3000,
  interfaces: {
    lo,
    docker0: v4("172.17.0.1"),
    eth0: v4("203.0.113.9"),
    wlan0: [{ address: "fe80::1", family: "IPv6", internal: false }, ...v4("192.168.1.20")],
  },
};
const here = "http://localhost:3000";

test.each([
  [
    "CARDSTOCK_URL wins",
    { publicUrl: new URL("https://cards.example.com"), host: "127.0.0.1" },
    "https://cards.example.com",
    "public",
  ],
  [
    "CARDSTOCK_URL is loopback",
    { publicUrl: new URL("http://127.0.0.1:8080") },
    "http://127.0.0.1:8080",
    "loopback_url",
  ],
  [
    "behind a proxy",
    { requested: new URL("https://studio.example.com"), host: "127.0.0.1" },
    "https://studio.example.com",
    "network",
  ],
  ["Wi-Fi comes before Docker", {}, "http://192.168.1.20:3000", "network"],
  ["every IPv6 address", { host: "::" }, "http://192.168.1.20:3000", "network"],
  ["opened at 0.0.0.0", { requested: new URL("http://0.0.0.0:3000") }, "http://192.168.1.20:3000", "network"],
  ["one address", { host: "10.1.2.3" }, "http://10.1.2.3:3000", "network"],
  ["one IPv6 address", { host: "2001:db8::7" }, "http://[2001:db8::7]:3000", "network"],
  ["no network", { interfaces: { lo, eth0: v4("169.254.3.4") } }, here, "no_network"],
  ...["127.0.0.1", "127.0.1.1", "localhost", "::1", "::ffff:127.0.0.1"].map((host) => [
    host,
    { host },
    here,
    "loopback",
  ]),
])("%s", (_name, differences, origin, reach) => {
  expect(chooseAddress({ ...laptop, ...differences })).toEqual({ origin, reach });
});
