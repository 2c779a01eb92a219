import { once } from "node:events";
import { createServer, type AddressInfo, type Server } from "node:net";
import { codeOf, reasonOf, StartupError } from "./startup-error";

/** Starts listening and returns the port, which the system picks when `port` is 0. */
export async function listen(server: Server, host: string, port: number): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    throw new StartupError(
      codeOf(error) === "EADDRINUSE"
        ? `Port ${port} is already in use: stop what is using it, or set PORT to another one.`
        : `Cannot listen on ${host} port ${port} (${reasonOf(error)}): check HOST and PORT.`,
    );
  }
}

/** Checks that a port is free, or finds one when `port` is 0. */
export async function freePort(host = "127.0.0.1", port = 0): Promise<number> {
  const probe = createServer((socket) => socket.destroy());
  const found = await listen(probe, host, port);
  await once(probe.close(), "close");
  return found;
}
