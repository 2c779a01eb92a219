import type { ReactNode } from "react";
import { createRoot, type Root } from "react-dom/client";
import type { Data, User } from "../client/request";
import { Placement } from "../placement/placement";
import { CardstockProvider, type CardstockProviderProps } from "../placement/provider";
import { openInBrowser } from "../renderer/effects";
import type { Handlers, Variables } from "../runtime/handlers";
import { clientFor, listeners, pageSettings, SETTING_ATTRIBUTES, settingsOn } from "./page";

interface Properties {
  user?: User;
  data?: Data;
  host?: Variables;
}

const sheet = new CSSStyleSheet();
sheet.replaceSync(":host{display:block}:host([hidden]){display:none}");

/** `<cardstock-placement>`: a provider and a placement, for a page without React. */
export class PlacementElement extends HTMLElement {
  static observedAttributes = ["name", "limit", "gap", "data", ...SETTING_ATTRIBUTES];

  #properties: Properties = {};
  #root?: Root;
  #visit = 0;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).adoptedStyleSheets = [sheet];
    for (const key of ["user", "data", "host"] as const) {
      // The page may have set it before this script arrived.
      Object.assign(this.#properties, { [key]: (this as Properties)[key] });
      Object.defineProperty(this, key, {
        get: () => this.#properties[key],
        set: (value) => {
          this.#properties[key] = value;
          this.#update();
        },
      });
    }
  }

  connectedCallback(): void {
    listeners.add(this.#update);
    this.#update();
  }

  disconnectedCallback(): void {
    listeners.delete(this.#update);
    this.#update();
  }

  attributeChangedCallback(): void {
    this.#update();
  }

  /** Reports a goal for this element's user. */
  convert(name: string, value?: number): void {
    clientFor(this.#settings())?.convert(name, value);
  }

  /** Asks again, as a new view of the page. */
  refresh(): void {
    this.#visit++;
    this.#update();
  }

  /** It waits for the rest of the tick, so an element that is only being moved keeps its card. */
  #update = (): void =>
    queueMicrotask(() => {
      if (this.isConnected)
        return (this.#root ??= createRoot(this.shadowRoot as ShadowRoot)).render(this.#draw());
      this.#root?.unmount();
      this.#root = undefined;
    });

  #settings(): CardstockProviderProps {
    const settings = { ...pageSettings(), ...settingsOn(this) };
    const { user = settings.user, host = settings.host } = this.#properties;
    return { ...settings, user, host };
  }

  /** Returns false where the page has called `preventDefault`. */
  #fire(type: string, detail?: object): boolean {
    const init = { detail, bubbles: true, composed: true, cancelable: type === "open" };
    return this.dispatchEvent(new CustomEvent(`cardstock:${type}`, init));
  }

  #data(): Data | undefined {
    try {
      return this.#properties.data ?? JSON.parse(this.getAttribute("data") || "{}") ?? undefined;
    } catch (cause) {
      console.warn("Cardstock: the data attribute is not JSON, so it was left out.", cause);
      return undefined;
    }
  }

  #draw(): ReactNode {
    const name = this.getAttribute("name");
    const settings = this.#settings();
    // The key may be yet to come, through `configure`.
    if (!name || !settings.clientKey) return <slot name="loading" />;
    const number = (attribute: string): number | undefined =>
      this.hasAttribute(attribute) ? Number(this.getAttribute(attribute)) : undefined;
    const handlers: Handlers = {
      onOpen: (url) => this.#fire("open", { url }) && openInBrowser(url),
      onEmit: (name, params) => this.#fire("emit", { name, params }),
      onTrack: (name, node) => this.#fire("track", { name, node }),
      onTap: (node) => this.#fire("tap", { node }),
      onDismiss: () => this.#fire("dismiss"),
    };
    return (
      <CardstockProvider {...handlers} {...settings}>
        <Placement
          key={this.#visit}
          name={name}
          limit={number("limit")}
          gap={number("gap")}
          data={this.#data()}
          loading={<slot name="loading" />}
          empty={<slot name="empty" />}
          fallback={<slot name="fallback" />}
          onDeliver={(deliveries) => this.#fire("deliver", { deliveries })}
          onError={(error) => this.#fire("error", { error })}
        />
      </CardstockProvider>
    );
  }
}
