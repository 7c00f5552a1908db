// What the conventions that read records make of their fields.
import { type Field, valueOf } from '../formats/records/record.js';
import { MUST } from '../formats/words.js';
import type { Definition } from '../model/facts.js';

export function withFields(definition: Definition, fields: readonly Field[]): Definition {
  const values = new Map<string, string>();
  // Two columns may have one name.
  for (const field of fields) {
    const earlier = values.get(field.name);
    values.set(field.name, earlier === undefined ? valueOf(field) : `${earlier}, ${valueOf(field)}`);
  }
  definition.fields = Object.fromEntries(values);
  if (obliges(fields)) definition.saysMust = true;
  return definition;
}

export const obliges = (fields: readonly Field[]): boolean => fields.some((field) => MUST.test(valueOf(field)));
