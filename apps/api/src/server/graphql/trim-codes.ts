/** Arguments that name a product or a style. They are stored trimmed, so they are looked up trimmed too. */
const CODES = new Set(['sku', 'skus', 'style']);

const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);

/** Trims every code among a field's arguments, at any depth, in place. */
export function trimCodes(args: unknown): void {
  if (typeof args !== 'object' || args === null) return;
  const fields = args as Record<string, unknown>;
  for (const [name, value] of Object.entries(fields)) {
    if (CODES.has(name)) fields[name] = Array.isArray(value) ? value.map(trimmed) : trimmed(value);
    else trimCodes(value);
  }
}
