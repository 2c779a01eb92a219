import { spawnSync } from "node:child_process";
import { fail, run, say } from "./tools.js";

// The headless shell comes first: it opens no browser window for each test, and so is quicker.
const USUAL_NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

/** The commands that install Chromium, by the package manager that runs them. */
const INSTALLERS = {
  "apt-get": [["update"], ["install", "-y", "--no-install-recommends", "chromium", "fonts-liberation"]],
  dnf: [["install", "-y", "chromium"]],
};

/**
 * The full path of a program, given its name or path.
 * @param {string} name
 * @returns {string | undefined}
 */
function locate(name) {
  const { status, stdout } = spawnSync("sh", ["-c", 'command -v -- "$0"', name], { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * @param {string | undefined} program
 * @returns {boolean}
 */
function works(program) {
  return program !== undefined && spawnSync(program, ["--version"]).status === 0;
}

/**
 * The Chromium named in CARDSTOCK_CHROMIUM, else one that is installed.
 * @returns {Promise<string | undefined>}
 */
export async function findChromium() {
  const named = process.env.CARDSTOCK_CHROMIUM;
  if (named) {
    const program = locate(named) ?? named;
    return works(program) ? program : fail(`CARDSTOCK_CHROMIUM is "${named}", which does not run.`);
  }
  const { chromium } = await import("@playwright/test");
  return [...USUAL_NAMES.map(locate), chromium.executablePath()].find(works);
}

/**
 * Finds a Chromium, or installs one from the system's packages.
 * @returns {Promise<string>}
 */
export async function ensureChromium() {
  const found = await findChromium();
  if (found) return found;

  const [manager, steps = []] = Object.entries(INSTALLERS).find(([name]) => locate(name)) ?? [];
  if (manager) {
    say(`Installing Chromium for the browser tests with ${manager}`);
    const command = process.getuid?.() === 0 ? [manager] : ["sudo", manager];
    for (const args of steps)
      await run([...command, ...args], { env: { DEBIAN_FRONTEND: "noninteractive" } });
  }
  return (
    (await findChromium()) ??
    fail("The browser tests need Chromium: install it, or set CARDSTOCK_CHROMIUM to its path.")
  );
}
