export const MOST_PRODUCTS = 50_000;

const MATERIALS = ["Linen", "Canvas", "Wool", "Denim", "Leather", "Cotton", "Cork"];
const THINGS = ["shirt", "tote", "scarf", "jacket", "cap", "apron", "backpack", "blanket", "belt"];

export interface Product {
  id: number;
  name: string;
  price: number;
  description: string;
}

/** Products are worked out from their id, which counts from 1, so 50,000 take no memory. */
export function productOf(id: number): Product {
  const kind = `${MATERIALS[(id - 1) % MATERIALS.length]} ${THINGS[(id - 1) % THINGS.length]}`;
  return {
    id,
    name: `${kind} no. ${id}`,
    price: 12 + ((id * 37) % 160) / 2,
    description: `A ${kind.toLowerCase()} for every day, made to last and easy to care for.`,
  };
}

export const PEOPLE = [
  ...["Aiko Tanaka", "Amara Okafor", "Ben Fischer", "Carla Rossi", "Diego Alvarez", "Elif Demir"],
  ...["Hana Novak", "Jonas Berg", "Mika Sato", "Noor Rahman", "Omar Haddad", "Priya Nair"],
].map((name, index) => ({ id: `p${index + 1}`, name }));
