import type { ReactNode } from "react";

export interface Product {
  name: string;
  /** In dollars. */
  price: number;
  backdrop: string;
  /** Drawn in a box of 160 by 130, standing on y = 112. */
  drawing: ReactNode;
}

export const PRODUCTS: Product[] = [
  {
    name: "Rubber plant",
    price: 34,
    backdrop: "#DDE9DA",
    drawing: (
      <>
        <path d="M80 80C60 76 48 62 48 44c18 2 32 16 32 36Z" fill="#4C8560" />
        <path d="M80 80c20-2 33-14 35-31-19 0-33 12-35 31Z" fill="#6BA277" />
        <path d="M80 72C66 56 66 34 82 16c13 18 12 40-2 56Z" fill="#2F6647" />
        <path d="M80 84V38" stroke="#214B34" strokeWidth="2" strokeLinecap="round" />
        <path d="M62 86h36l-4 22a5 5 0 0 1-5 4H71a5 5 0 0 1-5-4Z" fill="#CF7A52" />
        <rect x="59" y="80" width="42" height="9" rx="3" fill="#BB6640" />
      </>
    ),
  },
  {
    name: "Dome lamp",
    price: 89,
    backdrop: "#F8E7C9",
    drawing: (
      <>
        <path d="M48 62h64l16 50H32Z" fill="#FFF6DF" opacity=".75" />
        <circle cx="80" cy="62" r="9" fill="#FFFDF5" />
        <path d="M77 68h6l2 38H75Z" fill="#4A3B32" />
        <path d="M44 62a36 38 0 0 1 72 0Z" fill="#E39B2D" />
        <path
          d="M55 52a27 27 0 0 1 15-18"
          stroke="#F6C979"
          strokeWidth="4"
          strokeLinecap="round"
          fill="none"
        />
        <rect x="62" y="105" width="36" height="7" rx="3.5" fill="#4A3B32" />
      </>
    ),
  },
  {
    name: "Stoneware mug",
    price: 18,
    backdrop: "#DCE5F0",
    drawing: (
      <>
        <path
          d="M68 46c-7-9 6-12 0-22M85 46c-7-9 6-12 0-22"
          stroke="#FFF"
          strokeWidth="4"
          strokeLinecap="round"
          fill="none"
        />
        <path d="M100 68h6a13 13 0 0 1 0 27h-6" stroke="#36567F" strokeWidth="7" fill="none" />
        <path d="M50 56h53v42a14 14 0 0 1-14 14H64a14 14 0 0 1-14-14Z" fill="#446A9A" />
        <path d="M50 94c18-6 34 5 53-1v5a14 14 0 0 1-14 14H64a14 14 0 0 1-14-14Z" fill="#F3EBDD" />
      </>
    ),
  },
  {
    name: "Lounge chair",
    price: 420,
    backdrop: "#F3DDD8",
    drawing: (
      <>
        <path d="m56 96-5 15m53-15 5 15" stroke="#6B4630" strokeWidth="5" strokeLinecap="round" />
        <rect x="51" y="30" width="58" height="58" rx="17" fill="#C2604C" />
        <rect x="64" y="52" width="32" height="26" rx="7" fill="#F7E9D7" transform="rotate(-6 80 65)" />
        <rect x="48" y="76" width="64" height="22" rx="8" fill="#D67A64" />
        <rect x="39" y="62" width="16" height="36" rx="8" fill="#A94D3B" />
        <rect x="105" y="62" width="16" height="36" rx="8" fill="#A94D3B" />
      </>
    ),
  },
];
