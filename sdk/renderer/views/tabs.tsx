import { useId, type CSSProperties, type ReactNode } from "react";
import { box, type ViewProps } from "../box";
import { CELL } from "../layout";
import { colorFor } from "../paint";
import { tapProps } from "../press";
import { columnCss, usePages } from "./pages";

const BAR: CSSProperties = {
  display: "flex",
  flex: "none",
  overflowX: "auto",
  scrollbarWidth: "none",
  boxShadow: "inset 0 -1px #80808040",
};

const TAB: CSSProperties = {
  display: "grid",
  placeItems: "center",
  flex: "1 0 auto",
  boxSizing: "border-box",
  height: 44,
  padding: "0 12px",
  fontWeight: 600,
  whiteSpace: "nowrap",
  cursor: "pointer",
  userSelect: "none",
  outlineOffset: -2,
};

/** In a picture the other pages take no room but are still laid out, so that they can be measured. */
const SET_ASIDE: CSSProperties = { position: "absolute", width: "100%", visibility: "hidden" };

export function Tabs(props: ViewProps<"tabs">): ReactNode {
  const { node, host, Child } = props;
  const { pages, current, turnTo, turnByKey, track, parent, pageCss } = usePages(props);
  const id = useId();
  const runs = Boolean(host.runtime);
  const chosen = { color: node.tint && colorFor(node.tint, host.theme), boxShadow: "inset 0 -2px" };
  return box(
    props,
    columnCss(node.style?.gap),
    pages.length > 0 && (
      <>
        <div
          style={runs ? BAR : { ...BAR, overflowX: "hidden" }}
          {...(runs && { role: "tablist", "aria-label": node.label })}
          onKeyDown={(event) => {
            const index = turnByKey(event);
            if (index !== undefined) (event.currentTarget.children[index] as HTMLElement).focus();
          }}
        >
          {pages.map((page, index) => (
            <div
              key={page.key}
              data-turns-to={page.node.id}
              style={{ ...TAB, ...(index === current && chosen) }}
              {...(runs
                ? {
                    ...tapProps(() => turnTo(index)),
                    role: "tab",
                    id: `${id}tab${index}`,
                    tabIndex: index === current ? 0 : -1,
                    "aria-selected": index === current,
                    "aria-controls": `${id}page${index}`,
                  }
                : { onClick: () => turnTo(index) })}
            >
              {page.tab || index + 1}
            </div>
          ))}
        </div>
        <div
          ref={track}
          data-track=""
          style={{ ...CELL, position: "relative", flex: "1 1 auto", minHeight: 0 }}
        >
          {pages.map((page, index) => (
            <div
              key={page.key}
              data-page=""
              inert={index !== current}
              style={
                index === current ? pageCss : { ...pageCss, ...(runs ? { display: "none" } : SET_ASIDE) }
              }
              {...(runs && {
                role: "tabpanel",
                id: `${id}page${index}`,
                tabIndex: 0,
                "aria-labelledby": `${id}tab${index}`,
              })}
            >
              <Child node={page.node} scope={page.scope} {...parent} />
            </div>
          ))}
        </div>
      </>
    ),
  );
}
