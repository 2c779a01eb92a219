import clsx from "clsx";
import { Heart, House, Search, ShoppingBag, Sprout, UserRound } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useCardstock } from "@/sdk";
import { PRODUCTS, type Product } from "./products";

const TABS = Object.entries({ Home: House, Browse: Search, Saved: Heart, Account: UserRound });

const THANKS_MS = 2000;

function BuyButton({ name, price }: Pick<Product, "name" | "price">): ReactNode {
  const { convert } = useCardstock();
  const [bought, setBought] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => setBought(0), THANKS_MS);
    return () => clearTimeout(timer);
  }, [bought]);
  function buy(): void {
    convert("purchase", price);
    setBought(bought + 1);
  }
  return (
    <button
      type="button"
      aria-label={`Buy ${name}`}
      onClick={buy}
      className="absolute top-2 right-2 h-7 rounded-full bg-(--tile) px-3 text-sm font-semibold text-(--brand) shadow-sm"
    >
      {bought ? "Bought" : "Buy"}
    </button>
  );
}

function Shelf({ title, products }: { title: string; products: Product[] }): ReactNode {
  return (
    <div>
      <h3 className="mb-2.5 text-[17px] font-bold tracking-tight">{title}</h3>
      <ul className="grid grid-cols-2 gap-3">
        {products.map(({ name, price, backdrop, drawing }) => (
          <li key={name} className="relative">
            <svg aria-hidden viewBox="0 8 160 116" className="rounded-2xl" style={{ background: backdrop }}>
              <ellipse cx="80" cy="112" rx="40" ry="4" opacity=".08" />
              {drawing}
            </svg>
            <p className="mt-1.5 flex justify-between px-0.5 font-medium">
              {name}
              <span className="text-(--quiet)">${price}</span>
            </p>
            <BuyButton name={name} price={price} />
          </li>
        ))}
      </ul>
    </div>
  );
}

function TabBar(): ReactNode {
  return (
    <div aria-hidden className="shrink-0 border-t border-(--rule) bg-(--tile) pt-2">
      <div className="grid grid-cols-4 text-[11px]/4 font-medium">
        {TABS.map(([label, Icon], index) => (
          <span
            key={label}
            className={clsx(
              "grid justify-items-center gap-0.5",
              index === 0 ? "text-(--brand)" : "text-(--quiet)",
            )}
          >
            <Icon size={21} />
            {label}
          </span>
        ))}
      </div>
      <div className="mx-auto mt-3 mb-2 h-1.25 w-34 rounded-full bg-(--words)" />
    </div>
  );
}

/** The pretend app's home screen. Only its two slots and its Buy buttons do anything. */
export function Shop({ top, feed }: { top: ReactNode; feed: ReactNode }): ReactNode {
  return (
    <>
      <div className="flex shrink-0 items-center gap-2 px-4 pt-1 pb-3">
        <Sprout size={24} className="text-(--brand)" />
        <h2 className="mr-auto text-[22px]/7 font-extrabold tracking-tight">Fern &amp; Kiln</h2>
        {[Search, ShoppingBag].map((Icon, index) => (
          <span key={index} className="grid size-9 place-items-center rounded-full bg-(--tile)">
            <Icon size={18} />
          </span>
        ))}
      </div>
      {/* A scrollbar would take its width from the cards. */}
      <div
        role="group"
        aria-label="Home screen"
        tabIndex={0}
        className="min-h-0 flex-1 overflow-x-hidden overflow-y-auto -outline-offset-2 [scrollbar-width:none]"
      >
        <div className="flex flex-col gap-5 px-4 pt-1 pb-6">
          {top}
          <Shelf title="New this week" products={PRODUCTS.slice(0, 2)} />
          {feed}
          <Shelf title="Most loved" products={PRODUCTS.slice(2)} />
        </div>
      </div>
      <TabBar />
    </>
  );
}
