import { paramNameSchema } from "@/lib/card/params";

export function keyNameFault(name: string): string | undefined {
  return paramNameSchema.safeParse(name).success
    ? undefined
    : "Use up to 40 letters and digits with no spaces, such as likeCount.";
}
