import { requiredText } from '../server/errors/text.ts';

export const MAX_REASON_LENGTH = 1000;

/** A blank reason is no reason. */
export function optionalReason(text: string | null | undefined, name: string): string | null {
  return text?.trim() ? requiredText(text, ['input', name], MAX_REASON_LENGTH) : null;
}
