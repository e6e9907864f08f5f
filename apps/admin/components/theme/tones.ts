export type Tone = 'brand' | 'good' | 'warn' | 'bad' | 'info' | 'neutral';

/** The Mantine colour of each tone. Only these are tuned for contrast. */
export const TONE_COLORS: Record<Tone, string> = {
  brand: 'brand',
  good: 'green',
  warn: 'yellow',
  bad: 'red',
  info: 'blue',
  neutral: 'gray',
};

/** The tone as a CSS colour, for lines and icons. */
export const toneColor = (tone: Tone): string => `var(--tone-${tone})`;
