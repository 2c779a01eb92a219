// A three-step checkout in which the backend decides every screen. It keeps nothing: the app hands `state` back.
import type { BackendReply } from "@/lib/api/backend";

const PRICE = 64;
const MOST = 5;

interface Order {
  quantity: number;
  address?: { name: string; street: string; postcode: string };
}

export interface CheckoutRequest {
  context: { currency?: string };
  action: { type: string; name?: string; params?: { by?: number }; form?: Order["address"] };
  state: Order | null;
}

const title = (step: number, text: string): object[] => [
  { type: "text", text: `Step ${step} of 3`, style: { textStyle: "$caption", color: "$muted" } },
  { type: "text", text, style: { textStyle: "$heading" } },
];

const asking = (name: string, params?: object): object[] => [{ type: "refresh", name, params }];
const QUIET = { background: "#8080801F", color: "$text" };
const BACK = { type: "button", text: "Back", style: QUIET, onTap: [{ type: "back" }] };

const stepper = (icon: string, label: string, by: number): object => ({
  ...{ type: "icon", icon, label, onTap: asking("quantity", { by }) },
  style: { ...QUIET, padding: 12, radius: 22 },
});

const LINE = {
  id: "line",
  type: "text",
  text: "{{ data.quantity }} × Cloudrunner · {{ money(data.total, data.currency) }}",
  style: { width: "fill" },
};

const BASKET = [
  ...title(1, "Your basket"),
  {
    type: "row",
    style: { gap: 8, align: "center" },
    children: [LINE, stepper("minus", "One fewer", -1), stepper("plus", "One more", 1)],
  },
  { type: "button", text: "Continue", onTap: asking("address") },
];

const ADDRESS = [
  ...title(2, "Where shall it go?"),
  {
    id: "address",
    type: "form",
    style: { gap: 12 },
    children: [
      { type: "textField", field: "name", label: "Name", required: true },
      { type: "textField", field: "street", label: "Street", required: true },
      { type: "textField", field: "postcode", label: "Postcode", required: true },
      { type: "button", text: "Review order", onTap: [{ type: "submit", name: "review" }] },
    ],
  },
  BACK,
];

const REVIEW = [
  ...title(3, "Is this right?"),
  LINE,
  { type: "text", text: "{{ data.address.name }}, {{ data.address.street }}, {{ data.address.postcode }}" },
  {
    type: "form",
    children: [{ type: "button", text: "Place order", onTap: [{ type: "submit", name: "pay" }] }],
  },
  BACK,
];

const THANKS = [
  { type: "text", text: "Thank you, {{ data.address.name }}", style: { textStyle: "$heading" } },
  { type: "button", text: "Track your order", onTap: asking("track") },
];

export function checkout({ context, action, state }: CheckoutRequest): BackendReply {
  const order = state ?? { quantity: 1 };
  const about = (changes: Partial<Order> = {}): BackendReply => {
    const next = { ...order, ...changes };
    const data = { ...next, total: next.quantity * PRICE, currency: context.currency ?? "USD" };
    return { state: next, data };
  };
  switch (action.name) {
    case "quantity": {
      const quantity = Math.max(1, order.quantity + (action.params?.by ?? 0));
      if (quantity > MOST) return { error: `Only ${MOST} are in stock.` };
      return { ...about({ quantity }), patches: [{ id: "line", replace: [LINE] }] };
    }
    case "address":
      return { ...about(), screen: { nodes: ADDRESS } };
    case "review":
      if (!/^\d{5}$/.test(action.form?.postcode ?? ""))
        return { errors: { postcode: "A postcode has five digits." } };
      return { ...about({ address: action.form }), screen: { nodes: REVIEW } };
    case "pay":
      return { ...about(), nodes: THANKS, reloadOn: [] };
    case "track":
      return { redirect: "myapp://orders/latest" };
    default:
      return { ...about(), nodes: BASKET, reloadOn: ["currency"] };
  }
}
