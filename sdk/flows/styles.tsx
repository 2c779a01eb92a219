import { useLayoutEffect, useRef, useSyncExternalStore, type ReactNode } from "react";

const ink = (percent: number): string => `color-mix(in srgb,currentColor ${percent}%,transparent)`;
const tint = (percent: number): string => `color-mix(in srgb,var(--cs-tint) ${percent}%,transparent)`;
const RING = "outline:2px solid var(--cs-tint,currentColor);outline-offset:2px";
const THUMB =
  "appearance:none;box-sizing:border-box;width:24px;height:24px;border-radius:50%;border:2px solid var(--cs-tint);background:#fff;box-shadow:0 1px 4px #0003";

/** What inline styles cannot say: focus, placeholders and the parts of native inputs. Greys are mixed from the text's colour. */
const CSS = `
[data-cardstock]{--cs-error:#b91c1c;--cs-panel:#fff;--cs-scheme:light;--cs-forward:90deg}
[data-cardstock=dark]{--cs-error:#fca5a5;--cs-panel:#1c1c1f;--cs-scheme:dark}
[data-cardstock][dir=rtl]{--cs-forward:270deg}
[data-cardstock][dir=rtl] :is(.cs-icon-back,.cs-icon-next){scale:-1 1}
.cs-icon{display:block;flex:none}
.cs-field{display:flex;flex-direction:column;gap:6px;flex:1 1 auto;min-width:0;color-scheme:var(--cs-scheme);accent-color:var(--cs-tint)}
.cs-field[aria-disabled=true]{opacity:.45;pointer-events:none}
.cs-field :where(input,select,textarea,button),.cs-button,.cs-link{box-sizing:border-box;margin:0;padding:0;border:0;background:none;color:inherit;font:inherit;letter-spacing:inherit;text-align:start}
.cs-label{font-size:.94em;font-weight:600}
.cs-note,.cs-error{font-size:.87em;font-weight:400}
.cs-note,.cs-quiet{opacity:.72}
.cs-error{color:var(--cs-error)}
.cs-error:empty,.cs-unseen:not(:focus-visible){position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
.cs-control{position:relative;display:flex;align-items:center;flex:1 1 auto;min-width:0;min-height:44px;border-radius:10px;background:${ink(3)};box-shadow:inset 0 0 0 1px ${ink(26)};outline:1px solid transparent;font-weight:400;transition:box-shadow .12s}
.cs-control:focus-within{box-shadow:inset 0 0 0 1.5px var(--cs-tint),0 0 0 3px ${tint(22)};outline-width:3px}
[data-invalid] .cs-control{--cs-tint:var(--cs-error);box-shadow:inset 0 0 0 1.5px var(--cs-error)}
[data-invalid] .cs-control:focus-within{box-shadow:inset 0 0 0 1.5px var(--cs-error),0 0 0 3px ${tint(22)}}
[data-read-only] .cs-control{background:${ink(7)}}
.cs-control>.cs-input{flex:1 1 auto;align-self:stretch;width:100%;min-width:0;min-height:44px;padding:10px 12px;border-radius:inherit;outline:0;font-size:max(16px,1em)}
.cs-input::placeholder{color:${ink(62)};opacity:1}
.cs-control>textarea.cs-input{min-height:88px;max-height:240px;resize:none;field-sizing:content}
.cs-control>:is(select,button).cs-input{appearance:none;padding-inline-end:38px;text-overflow:ellipsis;cursor:pointer}
.cs-input[data-blank]:not(:focus){color:${ink(66)}}
.cs-input option{color:CanvasText;background:Canvas}
.cs-control>.cs-icon{position:absolute;inset-inline-end:12px;opacity:.6;pointer-events:none}
.cs-control>.cs-note{padding-inline-end:12px;white-space:nowrap}
.cs-button{display:grid;place-items:center;flex:none;width:44px;height:44px;border-radius:10px;cursor:pointer}
.cs-control>.cs-button{opacity:.7}
.cs-link{min-height:44px;padding:0 18px;border-radius:10px;background:${ink(8)};font-weight:600;cursor:pointer;white-space:nowrap}
.cs-parts{display:flex;flex-wrap:wrap;gap:8px}
.cs-part{display:flex;flex-direction:column;gap:4px;min-width:0}
.cs-choice{display:flex;align-items:center;gap:10px;min-height:44px;cursor:pointer}
.cs-choice>span{flex:1 1 auto;min-width:0}
.cs-choice>input{flex:none;width:20px;height:20px;cursor:inherit}
.cs-choice>[role=switch]{appearance:none;width:46px;height:28px;border-radius:14px;background:radial-gradient(circle,#fff 10.5px,#fff0 11.5px) 0/28px 28px no-repeat ${ink(32)};transition:background .15s}
.cs-choice>[role=switch]:checked{background-color:var(--cs-tint);background-position:100%}
[dir=rtl] .cs-choice>[role=switch]{scale:-1 1}
.cs-chip{position:relative;display:flex;align-items:center;gap:6px;box-sizing:border-box;max-width:100%;min-height:36px;padding:4px 14px;border-radius:18px;box-shadow:inset 0 0 0 1px ${ink(26)};font-size:.94em}
.cs-chip[data-on]{background:${tint(14)};box-shadow:inset 0 0 0 1.5px var(--cs-tint)}
.cs-chip>.cs-button{width:32px;height:32px;margin:-4px -6px;margin-inline-end:-12px;border-radius:50%}
.cs-star{position:relative;display:grid;place-items:center;flex:0 1 44px;min-width:0;height:44px;color:${ink(42)}}
.cs-star[data-on]{color:var(--cs-tint)}
.cs-star[data-on] svg{fill:currentColor}
:is(.cs-chip,.cs-star)>input{appearance:none;position:absolute;inset:0;z-index:1;width:100%;height:100%;border-radius:inherit;cursor:pointer}
.cs-star{border-radius:10px}
.cs-field .cs-slider{appearance:none;width:100%;height:32px;border-radius:16px;cursor:pointer;background:linear-gradient(var(--cs-forward),var(--cs-tint) var(--cs-share),${ink(18)} 0) center/100% 4px no-repeat}
.cs-slider::-webkit-slider-thumb{${THUMB}}
.cs-slider::-moz-range-thumb{${THUMB}}
.cs-field input:not(.cs-input):focus-visible,:is(.cs-button,.cs-link):focus-visible{${RING}}
.cs-options{max-height:228px;overflow-y:auto;padding:4px;border-radius:10px;box-shadow:inset 0 0 0 1px ${ink(16)}}
.cs-option{display:flex;align-items:center;justify-content:space-between;gap:8px;min-height:44px;padding:0 10px;border-radius:7px;cursor:pointer}
.cs-option:hover,.cs-option[data-on]{background:${ink(8)}}
.cs-notice{display:flex;flex-direction:column;align-items:center;justify-content:center;align-self:stretch;grid-column:1/-1;flex:none;gap:10px;padding:20px 12px;text-align:center}
.cs-spinner,[data-busy]::after{content:"";display:block;box-sizing:border-box;width:20px;height:20px;border:2px solid ${ink(22)};border-top-color:currentColor;border-radius:50%;animation:cs-spin .8s linear infinite}
[data-busy]::after{position:absolute;inset:0;margin:auto}
[data-busy]>*{opacity:0}
.cs-bar~span{z-index:2}
.cs-line{box-shadow:inset 0 -1px ${ink(12)};outline-offset:-2px}
.cs-line[tabindex]:hover{background:${ink(5)}}
.cs-layer{position:fixed;inset:0;z-index:9;display:flex;box-sizing:border-box;width:auto;height:auto;margin:0;padding:0;border:0;overflow:hidden;background:#0007;color:inherit;overscroll-behavior:contain;cursor:auto;animation:cs-fade .18s}
.cs-panel{position:relative;display:flex;flex-direction:column;box-sizing:border-box;outline:0;background:var(--cs-panel);box-shadow:0 8px 40px #0004}
.cs-panel>[data-scrolls]{display:flex;flex-direction:column;flex:1 1 auto;border-radius:inherit;overflow:hidden auto;overscroll-behavior:contain}
.cs-sheet{width:min(100%,560px);max-height:calc(100% - 48px);margin:auto auto 0;padding-bottom:env(safe-area-inset-bottom);border-radius:20px 20px 0 0;animation:cs-rise .24s ease-out}
.cs-sheet>.cs-button{position:absolute;bottom:100%;left:calc(50% - 48px);width:96px;height:24px;color:#fff;touch-action:none}
.cs-sheet>.cs-button::before{content:"";width:36px;height:4px;border-radius:2px;background:#fffc}
.cs-dialog{width:min(100% - 48px,400px);max-height:86%;margin:auto;border-radius:20px;animation:cs-grow .18s ease-out}
.cs-drawer{max-width:86%;animation:cs-slide .22s ease-out}
@keyframes cs-spin{to{rotate:1turn}}
@keyframes cs-fade{from{opacity:0}}
@keyframes cs-rise{from{translate:0 100%}}
@keyframes cs-grow{from{scale:.94}}
@keyframes cs-slide{from{translate:var(--cs-from)}}
@media (prefers-reduced-motion:reduce){.cs-layer,.cs-panel{animation:none}.cs-choice>[role=switch]{transition:none}}
@media (forced-colors:active){.cs-choice>[role=switch],.cs-field .cs-slider{appearance:auto}.cs-panel{border:1px solid}}`;

let sheet: CSSStyleSheet | undefined;
const NEVER = (): (() => void) => () => {};

/** A server writes a style element. A browser adopts a sheet, which needs nothing from a content security policy. */
export function Styles(): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const served = useSyncExternalStore(
    NEVER,
    () => false,
    () => true,
  );
  useLayoutEffect(() => {
    const root = ref.current?.getRootNode() as Partial<DocumentOrShadowRoot> | undefined;
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(CSS);
    if (root?.adoptedStyleSheets?.includes(sheet) === false)
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }, []);
  return (
    <span ref={ref} hidden>
      {served && <style dangerouslySetInnerHTML={{ __html: CSS }} />}
    </span>
  );
}
