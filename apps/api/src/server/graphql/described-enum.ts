import { registerEnumType } from 'type-graphql';

/** Registers an enum whose values are the keys of `descriptions`. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  descriptions: Readonly<Record<Value, string>>,
): { readonly [Key in Value]: Key } {
  const entries = Object.entries<string>(descriptions);
  const values = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, line]) => [value, { description: line }]));
  registerEnumType(values, { name, description, valuesConfig });
  return values as { [Key in Value]: Key };
}
