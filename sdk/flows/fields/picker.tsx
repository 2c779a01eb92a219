import { useLayoutEffect, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Json } from "@/lib/card/values";
import type { Option } from "@/lib/form/rule";
import type { ViewProps } from "../../renderer/box";
import { afterPress, focusOn, hasFocus } from "../dom";
import { say } from "../flow";
import { inputIn } from "../form/actions";
import { claim, isComposing } from "../form/keys";
import { asValueOf } from "../form/values";
import { icon, IconButton } from "../icons";
import { Notice } from "../remote/notice";
import { openScreen } from "../screens/stack";
import { flag } from "./choices";
import { frame, soleInput, useField, type Field } from "./field";
import { useSearch } from "./use-search";

interface ControlProps {
  props: ViewProps<"picker">;
  field: Field;
  chosen: Option[];
  choose(options: Option[]): void;
}

const without = (options: Option[], { value }: Option): Option[] =>
  options.filter((option) => option.value !== value);

function ScreenControl({ props, field, chosen, choose }: ControlProps): ReactNode {
  const { node, scope, host } = props;
  const text = node.multiple ? undefined : chosen[0]?.text;
  function take(result: Json): void {
    const given = [asValueOf(field.node, result) ?? []].flat() as unknown as Option[];
    // One item is added to those that there are. A list takes their place.
    const adds = node.multiple && !Array.isArray(result) && result !== null;
    choose(adds ? [...given.reduce(without, chosen), ...given] : given);
  }
  function open(element: Element): void {
    if (!scope || node.readOnly) return;
    try {
      const params = { value: field.value ?? null };
      openScreen({ screen: node.screen, as: "sheet", params }, { trigger: "tap", scope, element }, take);
    } catch (cause) {
      host.report({ node: node.id, message: "The picker's screen could not be opened.", cause });
    }
  }
  return (
    <div className="cs-control">
      <button
        {...soleInput(field)}
        type="button"
        role="combobox"
        aria-haspopup="dialog"
        aria-expanded={false}
        className="cs-input"
        data-blank={flag(text === undefined)}
        onClick={({ currentTarget }) => open(currentTarget)}
      >
        {text ?? node.placeholder}
      </button>
      {icon("next", 18)}
    </div>
  );
}

function SearchControl({ props, field, chosen, choose }: ControlProps): ReactNode {
  const { node, scope } = props;
  const { id, ref } = field;
  // Nothing while the list is closed.
  const [search, setSearch] = useState<string>();
  const [active, setActive] = useState(0);
  const { status, options, retry } = useSearch(props, search);
  const open = search !== undefined;
  const listed = open && options.length > 0;
  const isChosen = (option: Option): boolean => chosen.some(({ value }) => value === option.value);
  const text = node.multiple ? "" : (chosen[0]?.text ?? "");

  useLayoutEffect(() => {
    const option = ref.current?.querySelector<HTMLElement>("[role=option][data-on]");
    const list = option?.parentElement;
    if (!option || !list) return;
    const lowest = option.offsetTop + option.offsetHeight - list.clientHeight;
    list.scrollTop = Math.max(lowest, Math.min(list.scrollTop, option.offsetTop));
  }, [active, ref]);

  function seek(next: string | undefined): void {
    if (!node.readOnly) setSearch(next);
    setActive(0);
  }
  function pick(option: Option): void {
    choose(!node.multiple ? [option] : isChosen(option) ? without(chosen, option) : [...chosen, option]);
    seek(undefined);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (isComposing(event) || !(step || (open && (event.key === "Enter" || event.key === "Escape")))) return;
    claim(event);
    if (step && !open) seek("");
    else if (step) setActive((active + step + options.length) % options.length || 0);
    else if (event.key === "Escape") seek(undefined);
    else if (status === "error") retry();
    else if (status === "ready" && options[active]) pick(options[active]);
  }

  return (
    <div
      className="cs-part"
      onBlur={({ currentTarget }) =>
        afterPress(currentTarget, () => hasFocus(currentTarget) || seek(undefined))
      }
    >
      <div className="cs-control">
        <input
          {...soleInput(field)}
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={listed}
          aria-controls={listed ? `${id}list` : undefined}
          aria-activedescendant={listed ? `${id}option${active}` : undefined}
          className="cs-input"
          style={{ paddingInlineEnd: text ? 0 : 38 }}
          autoComplete="off"
          readOnly={node.readOnly}
          placeholder={text || node.placeholder}
          value={search ?? text}
          onClick={() => open || seek("")}
          onChange={({ currentTarget }) => seek(currentTarget.value)}
          onKeyDown={onKeyDown}
        />
        {text && !node.readOnly && !node.disabled ? (
          <IconButton
            name="close"
            side={16}
            label={`${say(scope, "Remove")} ${text}`}
            onTap={() => choose([])}
          />
        ) : (
          icon("search", 18)
        )}
      </div>
      {/* A press here must leave the focus in the input. */}
      <div
        aria-live="polite"
        onMouseDown={(event) => event.preventDefault()}
        style={{ marginTop: open ? 0 : -4 }}
      >
        {listed && (
          <div
            id={`${id}list`}
            role="listbox"
            aria-live="off"
            aria-label={node.label}
            aria-busy={status === "loading"}
            aria-multiselectable={node.multiple}
            tabIndex={-1}
            className="cs-options"
            style={{ position: "relative", opacity: status === "loading" ? 0.6 : 1 }}
          >
            {options.map((option, index) => (
              <div
                key={index}
                id={`${id}option${index}`}
                role="option"
                aria-selected={isChosen(option)}
                className="cs-option"
                data-on={flag(index === active)}
                onClick={() => pick(option)}
              >
                {option.text}
                {isChosen(option) && icon("tick", 16)}
              </div>
            ))}
          </div>
        )}
        {open && !listed && (
          <div className="cs-options">
            <Notice
              scope={scope}
              status={status === "ready" ? "empty" : status}
              empty="No matches."
              retry={retry}
            />
          </div>
        )}
      </div>
    </div>
  );
}

export function Picker(props: ViewProps<"picker">): ReactNode {
  const { multiple, screen, readOnly, disabled } = props.node;
  const field = useField(props);
  const chosen = [field.value ?? []].flat() as unknown as Option[];
  function choose(options: Option[]): void {
    field.change((multiple ? options : options[0]) as Json | undefined);
    // The button that had the focus may be about to go.
    if (field.ref.current && hasFocus(field.ref.current)) focusOn(inputIn(field.ref.current));
  }
  const Control = screen ? ScreenControl : SearchControl;
  return frame(
    field,
    <>
      <Control {...{ props, field, chosen, choose }} />
      {multiple && chosen.length > 0 && (
        <div className="cs-parts" style={{ marginTop: 2 }}>
          {chosen.map((option) => (
            <span key={option.value} className="cs-chip" data-on="">
              {option.text}
              {!readOnly && !disabled && (
                <IconButton
                  name="close"
                  side={14}
                  label={`${say(props.scope, "Remove")} ${option.text}`}
                  onTap={() => choose(without(chosen, option))}
                />
              )}
            </span>
          ))}
        </div>
      )}
    </>,
  );
}
