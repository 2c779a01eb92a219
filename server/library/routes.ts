import { imageLookupSchema, imageTableSchema, sharedLibrarySchema } from "@/lib/api/library";
import { API, route } from "../http/route";
import { lookUpImages } from "../images/records";
import { sharedLibrary } from "./service";

export const libraryRoutes = [
  route({
    method: "GET",
    path: `${API}/library`,
    name: "getLibrary",
    summary: "Get what every draft can refer to",
    permission: "view",
    answer: sharedLibrarySchema,
    handle: ({ db }) => sharedLibrary(db),
  }),
  route({
    method: "GET",
    path: `${API}/library/images`,
    name: "lookUpImages",
    summary: "Get the sizes of some images. Unknown ids are left out",
    permission: "view",
    query: imageLookupSchema,
    answer: imageTableSchema,
    handle: ({ db, query }) => lookUpImages(db, query.ids.split(",")),
  }),
];
