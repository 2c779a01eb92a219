/** The widest phone's screen, in device pixels. It is apart from image.ts because the SDK takes no Zod. */
export const PHONE_PIXELS = 1320;
