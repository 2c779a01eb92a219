import { pageQuerySchema } from "@/lib/api/common";
import { imageLookupSchema, imageTableSchema, sharedLibrarySchema } from "@/lib/api/library";
import { outOfDatePageSchema, republishedSchema, republishSchema } from "@/lib/api/out-of-date";
import { API, route } from "../http/route";
import { lookUpImages } from "../images/records";
import { listOutOfDate } from "./out-of-date";
import { republish } from "./republish";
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
  route({
    method: "GET",
    path: `${API}/library/out-of-date`,
    name: "listOutOfDate",
    summary: "List the latest and live versions that were published before the library changed",
    permission: "view",
    query: pageQuerySchema,
    answer: outOfDatePageSchema,
    handle: ({ db, query }) => listOutOfDate(db, query),
  }),
  route({
    method: "POST",
    path: `${API}/library/republish`,
    name: "republish",
    summary: "Publish out-of-date versions again, and move their running campaigns",
    permission: "publish",
    body: republishSchema,
    answer: republishedSchema,
    handle: ({ catalogue, actor, body }) => catalogue.change((tx) => republish(tx, actor, body)),
  }),
];
