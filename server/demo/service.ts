export const DEMO_PLACEMENTS = [
  { key: "home_top", name: "Home, top slot" },
  { key: "home_feed", name: "Home, feed" },
] as const;
