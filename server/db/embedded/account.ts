import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { StartupError } from "../../startup-error";

export interface Account {
  uid: number;
  gid: number;
}

/** Postgres refuses to run as root, so root needs another account for it. Anyone else needs none. */
export function postgresAccount(clusterDir: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = fs.statSync(clusterDir, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const account = lookUp("postgres") ?? lookUp("nobody");
  if (!account) {
    throw new StartupError(
      'Postgres does not run as root, and there is no "postgres" or "nobody" user: add one, or set DATABASE_URL.',
    );
  }
  // Root owns a data folder that root has copied or restored.
  if (owner) handOver(clusterDir, account);
  return account;
}

function lookUp(user: string): Account | undefined {
  const id = (flag: string): number =>
    Number.parseInt(spawnSync("id", [flag, user], { encoding: "utf8" }).stdout);
  const account = { uid: id("-u"), gid: id("-g") };
  return account.uid > 0 ? account : undefined;
}

/** Gives a folder that Cardstock made, and all in it, to the account. */
export function handOver(folder: string, { uid, gid }: Account): void {
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    fs.lchownSync(`${folder}/${name}`, uid, gid);
  }
  fs.chownSync(folder, uid, gid);
}
