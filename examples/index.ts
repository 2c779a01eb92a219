import type { Card } from "@/lib/card/card";
import freeDelivery from "./free-delivery.json" with { type: "json" };
import categoryGrid from "./templates/category-grid.json" with { type: "json" };
import photoHero from "./templates/photo-hero.json" with { type: "json" };
import product from "./templates/product.json" with { type: "json" };
import saleBanner from "./templates/sale-banner.json" with { type: "json" };
import welcome from "./welcome.json" with { type: "json" };

/** The cards that a new installation starts with. The first goes live in the demo shop. */
export const examples = [
  { name: "Welcome", card: welcome },
  { name: "Free delivery", card: freeDelivery },
  { name: "Summer sale", card: saleBanner },
  { name: "Studio headphones", card: product },
  { name: "Lakeside cabins", card: photoHero },
  { name: "Shop by category", card: categoryGrid },
] as { name: string; card: Card }[];
