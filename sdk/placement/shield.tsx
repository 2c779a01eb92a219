import {
  createContext,
  useContext,
  useId,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type SyntheticEvent,
} from "react";
import { createPortal } from "react-dom";
import type { Font } from "@/lib/card/brand";
import { fontFaceCss } from "../renderer/fonts";
import { OutletContext } from "../renderer/views/custom";

interface ShieldProps {
  name: string;
  fonts: Font[];
  /** What a server drew stays until this is done. */
  prepare?: () => Promise<void>;
  children: ReactNode;
}

/** An important rule inside a shadow root beats an important one of the page's. */
const RESET =
  ":host{all:initial!important;display:flex!important;flex-direction:column!important;min-width:0!important;" +
  "font-family:inherit!important;color:inherit!important;visibility:inherit!important;pointer-events:inherit!important}" +
  ":host::before,:host::after,::slotted(*)::before,::slotted(*)::after{content:none!important}" +
  "::slotted(*){all:unset!important;display:contents!important}";

/** The light side of the shadow root: its element, or on a server the list of what goes into it. */
const OutsideContext = createContext<Element | ReactNode[]>([]);

function ServerOutlet({ children }: { children: ReactNode }): ReactNode {
  const id = useId();
  (useContext(OutsideContext) as ReactNode[]).push(
    <div key={id} slot={id}>
      {children}
    </div>,
  );
  return <slot name={id} />;
}

const Collected = (): ReactNode => useContext(OutsideContext) as ReactNode[];

/** The browser makes the shadow root as it parses the page. Fonts cannot be declared inside one. */
function ServerShield({ name, fonts, children }: ShieldProps): ReactNode {
  return (
    <div data-placement={name}>
      <OutsideContext.Provider value={[]}>
        <template {...{ shadowrootmode: "open" }}>
          <style dangerouslySetInnerHTML={{ __html: RESET }} />
          <div>
            <OutletContext.Provider value={ServerOutlet}>{children}</OutletContext.Provider>
          </div>
        </template>
        <Collected />
      </OutsideContext.Provider>
      {fonts.length > 0 && <style dangerouslySetInnerHTML={{ __html: fonts.map(fontFaceCss).join("") }} />}
    </div>
  );
}

let outlets = 0;

function BrowserOutlet({ children }: { children: ReactNode }): ReactNode {
  const outside = useContext(OutsideContext) as Element;
  const [holder] = useState(() => Object.assign(document.createElement("div"), { slot: `${outlets++}` }));
  // Ahead of the component's own layout effects, which may measure it.
  useInsertionEffect(() => {
    outside.append(holder);
    return () => holder.remove();
  }, [outside, holder]);
  return <slot name={holder.slot}>{createPortal(children, holder)}</slot>;
}

/** React hears an event inside the root and again outside it. The app's handlers must get it once. */
function stopInside(event: SyntheticEvent): void {
  if ((event.target as Node).getRootNode() === event.currentTarget.getRootNode())
    event.isPropagationStopped = () => true;
}

const ONCE = Object.fromEntries(
  "Click DoubleClick ContextMenu KeyDown KeyUp PointerDown PointerUp MouseDown MouseUp TouchStart TouchEnd Focus Blur"
    .split(" ")
    .map((type) => [`on${type}`, stopInside]),
);

/** Makes React leave the element's children alone, while it hydrates and afterwards. */
const UNMANAGED = { __html: "" };

interface Inside {
  host: Element;
  root: ShadowRoot;
  /** What a server drew. */
  served: Element[];
}

/** React cannot hydrate a shadow root, so the card is drawn again and swapped in before the next paint. */
function BrowserShield({ name, prepare, children }: ShieldProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [inside, setInside] = useState<Inside>();
  useLayoutEffect(() => {
    const host = ref.current;
    // Strict mode runs this twice.
    if (!host || host.shadowRoot?.adoptedStyleSheets.length) return;
    const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    // Unlike a style element, this needs nothing from the page's content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(RESET);
    root.adoptedStyleSheets = [sheet];
    const served = [...root.children, ...host.querySelectorAll(":scope>:not(style)")];
    const show = (): void => setInside({ host, root, served });
    if (prepare && served.length > 0) prepare().then(show, show);
    else show();
  }, [prepare]);
  useLayoutEffect(() => {
    if (!inside?.served.length) return;
    for (const element of inside.served.splice(0)) element.remove();
    // What is on the screen already must not play in again.
    requestAnimationFrame(() => inside.root.getAnimations().forEach((animation) => animation.finish()));
  }, [inside]);
  return (
    <>
      <div ref={ref} data-placement={name} suppressHydrationWarning dangerouslySetInnerHTML={UNMANAGED} />
      {inside &&
        createPortal(
          <OutsideContext.Provider value={inside.host}>
            <OutletContext.Provider value={BrowserOutlet}>
              <div {...ONCE}>{children}</div>
            </OutletContext.Provider>
          </OutsideContext.Provider>,
          inside.root,
        )}
    </>
  );
}

/** Keeps the page's CSS off its children, with a shadow root. Custom components are drawn outside it. */
export function Shield(props: ShieldProps): ReactNode {
  return typeof document === "undefined" ? <ServerShield {...props} /> : <BrowserShield {...props} />;
}
