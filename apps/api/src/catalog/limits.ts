export const MAX_SKU_LENGTH = 255;
export const MAX_TITLE_LENGTH = 1000;
export const MAX_STOCK = 1_000_000_000;
