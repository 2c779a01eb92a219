/* global figma, __html__ */
// Only a plugin's window can reach the clipboard, so the selection is sent there as text.

let latest = 0;

async function describeSelection() {
  const { selection } = figma.currentPage;
  if (selection.length === 0) return { status: "Select a frame." };
  try {
    const nodes = {};
    for (const node of selection) nodes[node.id] = await node.exportAsync({ format: "JSON_REST_V1" });
    const status = selection.length === 1 ? selection[0].name : `${selection.length} layers`;
    return { status, json: JSON.stringify({ name: figma.root.name, nodes }) };
  } catch (error) {
    return { status: `Figma could not export the selection: ${error.message}` };
  }
}

async function sendSelection() {
  const turn = ++latest;
  // Until the export is done, the window must not offer the last selection.
  figma.ui.postMessage({ status: "Reading the selection…" });
  const message = await describeSelection();
  if (turn === latest) figma.ui.postMessage(message);
}

figma.showUI(__html__, { width: 280, height: 110 });
figma.ui.onmessage = () => figma.closePlugin("Copied. Paste it into Cardstock.");
figma.on("selectionchange", sendSelection);
sendSelection();
