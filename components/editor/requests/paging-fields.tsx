import type { ReactNode } from "react";
import type { Paging } from "@/lib/card/connect";
import { NumberInput } from "../inspector/controls/number-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Row } from "../inspector/section";
import { partOf, type Binding } from "../inspector/use-value";

const KINDS = [
  ["page", "By number"],
  ["offset", "By offset"],
  ["cursor", "By cursor"],
] as const;

const FIRST = { min: 0, max: 1_000_000, integer: true };

export function PagingFields(paging: Binding<Paging>): ReactNode {
  const by = paging.value && (paging.value.by ?? "page");
  return (
    <>
      <Row label="Pages">
        <SelectInput
          label="Pages"
          none="Only one"
          options={KINDS}
          value={by}
          onChange={(next) => paging.onChange(next && { by: next, param: next })}
        />
      </Row>
      {by && (
        <Row label="Parameter">
          <TextInput
            label="Page parameter"
            placeholder="page"
            {...partOf(paging, "param")}
            bindable={false}
          />
        </Row>
      )}
      {by === "cursor" ? (
        <Row label="Next at">
          <TextInput
            label="Path of the next cursor"
            placeholder="meta.next"
            {...partOf(paging, "next")}
            bindable={false}
          />
        </Row>
      ) : (
        by && (
          <Row label="First">
            <NumberInput
              label="First page"
              bounds={FIRST}
              placeholder={by === "page" ? 1 : 0}
              {...partOf(paging, "first")}
            />
          </Row>
        )
      )}
    </>
  );
}
