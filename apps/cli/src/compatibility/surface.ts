/** Something that other people's programs are written against. */
export interface Surface {
  /** Its snapshot's name in the compatibility folder. */
  file: string;
  describe(): string;
  breakingChanges(snapshot: string, current: string): string[];
}

export const linesOf = (text: string): string[] => text.split('\n').filter(Boolean);
