import type { Card } from "@/lib/card/card";
import freeDelivery from "./free-delivery.json";
import welcome from "./welcome.json";

/** The cards that a new installation starts with. The first goes live in the demo shop. */
export const examples = [
  { name: "Welcome", card: welcome },
  { name: "Free delivery", card: freeDelivery },
] as { name: string; card: Card }[];
