import fs from "node:fs";
import { test, type Locator, type Page } from "@playwright/test";

export interface TestFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

export async function chooseFiles(button: Locator, ...files: TestFile[]) {
  const [chooser] = await Promise.all([button.page().waitForEvent("filechooser"), button.click()]);
  // From disk, because Playwright is slow to hand a large buffer to the page.
  const paths = files.map(({ name }) => test.info().outputPath(name));
  files.forEach(({ buffer }, index) => fs.writeFileSync(paths[index], buffer));
  await chooser.setFiles(paths);
}

function transferOf(page: Page, files: TestFile[]) {
  const plain = files.map(({ name, mimeType, buffer }) => ({ name, type: mimeType, bytes: [...buffer] }));
  return page.evaluateHandle((list) => {
    const data = new DataTransfer();
    for (const { name, type, bytes } of list)
      data.items.add(new File([new Uint8Array(bytes)], name, { type }));
    return data;
  }, plain);
}

/** Holds files over a point of the page. Call the result to let go of them. */
export async function holdFiles(page: Page, point: { x: number; y: number }, ...files: TestFile[]) {
  const data = await transferOf(page, files);
  const fire = (type: string) =>
    data.evaluate(
      (dataTransfer, { type, x, y }) => {
        const init = { dataTransfer, clientX: x, clientY: y, bubbles: true, cancelable: true };
        document.elementFromPoint(x, y).dispatchEvent(new DragEvent(type, init));
      },
      { type, ...point },
    );
  await fire("dragover");
  return () => fire("drop");
}

export async function pasteFiles(page: Page, ...files: TestFile[]) {
  const data = await transferOf(page, files);
  await data.evaluate((clipboardData) => {
    const init = { clipboardData, bubbles: true, cancelable: true };
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", init));
  });
}
