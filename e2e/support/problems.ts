import type { Page } from "@playwright/test";
import { expect, type Editor } from "./editor";

const panel = (page: Page) => page.getByRole("tabpanel").locator("[data-problems]");

/** An entry of the Problems panel, by its kind and its node's id: `contrast title`. */
export const warning = (page: Page, key: string) => page.locator(`[data-warning="${key}"]`);

/** Waits until the panel is about the card as it is now. */
export function checked(page: Page) {
  return expect(panel(page)).toHaveAttribute("aria-busy", "false", { timeout: 30_000 });
}

export async function openProblems(editor: Editor) {
  await editor.command("Show problems");
  await expect(panel(editor.page)).toBeFocused();
}

export async function warnings(page: Page) {
  await checked(page);
  return panel(page)
    .locator("[data-warning]")
    .evaluateAll((entries) => entries.map((entry) => entry.getAttribute("data-warning")));
}
