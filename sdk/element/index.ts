// The script tag. It is bundled with Preact in React's place.
import { PlacementElement } from "./element";
import { page, pageSettings } from "./page";

const TAG = "cardstock-placement";

// A page may hold the tag once for each snippet that was pasted into it.
if (!customElements.get(TAG)) {
  Object.assign(window, { Cardstock: page });
  customElements.define(TAG, PlacementElement);
  // An earlier page may have left events behind, and this one may have no placement.
  if (pageSettings().clientKey) void page.flush();
}
