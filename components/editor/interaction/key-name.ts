import { paramNameSchema } from "@/lib/card/params";

export function keyNameFault(name: string): string | undefined {
  return paramNameSchema.safeParse(name).success
    ? undefined
    : "Use up to 40 letters and digits with no spaces, such as likeCount.";
}

/** A key inside a group can be anything that a path can name, such as a product's id. */
export function innerNameFault(name: string): string | undefined {
  return /[.{}]|^(?:__proto__|constructor|prototype)$/.test(name)
    ? "Choose another name, with no dots or braces."
    : undefined;
}
