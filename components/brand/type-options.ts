export const WEIGHTS = [
  "Thin",
  "Extra light",
  "Light",
  "Regular",
  "Medium",
  "Semibold",
  "Bold",
  "Extra bold",
  "Black",
].map((name, index) => [(index + 1) * 100, name] as const);

export const DEVICE_FONTS = [
  ["system-ui", "System"],
  ["serif", "Serif"],
  ["sans-serif", "Sans serif"],
  ["monospace", "Monospace"],
] as const;
