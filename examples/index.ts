import type { Card } from "@/lib/card/card";
import freeDelivery from "./free-delivery.json";
import categoryGrid from "./templates/category-grid.json";
import photoHero from "./templates/photo-hero.json";
import product from "./templates/product.json";
import saleBanner from "./templates/sale-banner.json";
import welcome from "./welcome.json";

/** The cards that a new installation starts with. The first goes live in the demo shop. */
export const examples = [
  { name: "Welcome", card: welcome },
  { name: "Free delivery", card: freeDelivery },
  { name: "Summer sale", card: saleBanner },
  { name: "Studio headphones", card: product },
  { name: "Lakeside cabins", card: photoHero },
  { name: "Shop by category", card: categoryGrid },
] as { name: string; card: Card }[];
