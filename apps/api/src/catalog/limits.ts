export const MAX_SKU_LENGTH = 255;
export const MAX_TITLE_LENGTH = 1000;
/** For a style's code, a size, type, vendor or tag, and a collection's name. */
export const MAX_LABEL_LENGTH = 255;
/** Of tags, and of collections, on one product. */
export const MAX_LABELS = 250;
export const MAX_STYLE_PRODUCTS = 250;
export const MAX_STOCK = 1_000_000_000;
