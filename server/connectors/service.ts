import type { PageQuery } from "@/lib/api/common";
import {
  DEFAULT_TIMEOUT_MS,
  MOST_HEADERS,
  type ConnectorPage,
  type ConnectorRecord,
  type ConnectorTest,
  type CreateConnector,
  type TestConnector,
  type UpdateConnector,
} from "@/lib/api/connectors";
import { formatPath, quote } from "@/lib/card/problem";
import type { Queries } from "../db/client";
import type { Connector } from "../db/generated/client";
import { ApiError, invalidAt, notFound } from "../http/errors";
import { keyCursor, pageOf, readCursor } from "../http/paging";
import { nameUses } from "../library/uses";
import type { Secrets } from "../secrets";
import type { ConnectorClient } from "./client";
import { ConnectorError } from "./failure";
import { decryptHeader, encryptHeader, storedHeaders } from "./headers";
import { liveUsesOfConnector } from "./uses";

function toRecord(row: Connector): ConnectorRecord {
  const { key, name, baseUrl, timeoutMs, cacheSeconds } = row;
  const headers = storedHeaders(row).map(([header]) => header);
  return {
    key,
    name,
    baseUrl,
    headers,
    timeoutMs,
    cacheSeconds,
    public: row.public,
    updatedAt: row.updatedAt.toISOString(),
  };
}

async function findConnector(db: Queries, key: string): Promise<Connector> {
  const row = await db.connector.findUnique({ where: { key } });
  if (!row) throw notFound("connector");
  return row;
}

export async function getConnector(db: Queries, key: string): Promise<ConnectorRecord> {
  return toRecord(await findConnector(db, key));
}

export async function listConnectors(db: Queries, query: PageQuery): Promise<ConnectorPage> {
  const rows = await db.connector.findMany({
    where: { key: { gt: readCursor(keyCursor, query)?.[0] } },
    orderBy: { key: "asc" },
    take: query.limit + 1,
  });
  return pageOf(rows.map(toRecord), query, ({ key }) => [key]);
}

export async function createConnector(
  tx: Queries,
  secrets: Secrets,
  { key, headers, ...settings }: CreateConnector,
): Promise<ConnectorRecord> {
  const defaults = {
    name: key,
    timeoutMs: DEFAULT_TIMEOUT_MS,
    cacheSeconds: 0,
    public: false,
    headers: "{}",
  };
  const { count } = await tx.connector.createMany({
    data: { key, ...defaults, ...settings },
    skipDuplicates: true,
  });
  if (count === 0) {
    const message = `There is already a connector ${quote(key)}.`;
    throw new ApiError("conflict", message, [{ path: "key", message }]);
  }
  return updateConnector(tx, secrets, key, { headers });
}

export async function updateConnector(
  tx: Queries,
  { connectorHeaders: keys }: Secrets,
  key: string,
  { headers: changes = {}, ...settings }: UpdateConnector,
): Promise<ConnectorRecord> {
  const row = await findConnector(tx, key);
  const owner = { key, baseUrl: settings.baseUrl ?? row.baseUrl };
  const changed = new Set(Object.keys(changes).map((name) => name.toLowerCase()));
  const kept = storedHeaders(row).filter(([name]) => !changed.has(name.toLowerCase()));
  if (kept.length > 0 && new URL(owner.baseUrl).origin !== new URL(row.baseUrl).origin) {
    const message =
      "The base URL is moving to another origin, so enter each secret header again, or remove it.";
    const problems = kept.map(([name]) => ({
      path: formatPath(["headers", name]),
      message: "Enter it again, or remove it.",
    }));
    throw new ApiError("invalid", message, problems);
  }

  const headers = new Map(kept);
  // Those that stay are encrypted again, which moves them under a CARDSTOCK_ENCRYPTION_KEY that has been set since.
  const staying = kept.map(([name, encrypted]) => [name, decryptHeader(keys, row, name, encrypted)] as const);
  for (const [name, value] of [...staying, ...Object.entries(changes)])
    if (value) headers.set(name, encryptHeader(keys, owner, name, value));
  if (headers.size > MOST_HEADERS) throw invalidAt("headers", `Use at most ${MOST_HEADERS} headers.`);
  const data = { ...settings, headers: JSON.stringify(Object.fromEntries(headers)) };
  return toRecord(await tx.connector.update({ where: { key }, data }));
}

/** Run it under the catalogue's lock, so that no card goes live between the check and the write. */
export async function deleteConnector(tx: Queries, key: string): Promise<void> {
  const { name } = await findConnector(tx, key);
  const live = await liveUsesOfConnector(tx, key);
  if (live.length > 0)
    throw new ApiError(
      "conflict",
      `${quote(name)} is used by ${nameUses(live)} in a campaign that has not ended, so it cannot be deleted.`,
    );
  await tx.connector.delete({ where: { key } });
}

/** A failure of the service is the answer here, and no refusal. */
export async function testConnector(
  client: ConnectorClient,
  connector: string,
  { path, userId }: TestConnector,
): Promise<ConnectorTest> {
  const start = performance.now();
  const outcome = await client.ask({ connector, path }, { userId, studio: true }).then(
    ({ status, json }) => ({ ok: true, status, result: json }),
    (error: unknown) => {
      if (!(error instanceof ConnectorError)) throw error;
      return { ok: false, status: error.status, message: error.inFull().message };
    },
  );
  return { ...outcome, milliseconds: Math.round(performance.now() - start) };
}
