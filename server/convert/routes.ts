import { convertedSchema, convertQuerySchema } from "@/lib/api/convert";
import { decodeText, FILE_LIMIT } from "@/lib/card/read";
import { convertText } from "@/lib/formats/convert";
import { readBody } from "../http/body";
import { ApiError, refusal } from "../http/errors";
import { publicOrigin } from "../http/origin";
import { API, route } from "../http/route";
import { currentLibrary } from "../library/service";
import { reasonOf } from "../startup-error";

function textOf(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    throw new ApiError("unreadable", reasonOf(error));
  }
}

export const convertRoutes = [
  route({
    method: "POST",
    path: `${API}/convert`,
    name: "convert",
    summary: "Convert a layout from one format to another. The body is the file, and nothing is saved",
    permission: "edit",
    query: convertQuerySchema,
    takesFile: true,
    answer: convertedSchema,
    async handle({ db, settings, request, query }) {
      const result = await convertText(textOf(await readBody(request, FILE_LIMIT)), {
        ...query,
        baseUrl: publicOrigin(request, settings),
        now: new Date().toISOString(),
        libraryFor: (card) => currentLibrary(db, card),
      });
      if (result.ok) {
        const { ok: _ok, ...converted } = result;
        return converted;
      }
      const [first] = result.problems;
      const code = first?.limit === "bytes" ? "too_large" : result.unreadable ? "unreadable" : "invalid";
      throw refusal(code, "The file cannot be converted.", result.problems);
    },
  }),
];
