/** The header of Rungs's own catalogue export. A file with exactly this header has its text taken as it stands. */
export const CATALOG_EXPORT_HEADINGS = ['SKU', 'Title', 'Currency', 'Stock', 'List price', 'Unit cost'];
