import type { Archive, XmlHandlers } from './archive.ts';

/** Gathers the text of the value being read: all of its runs, but not the pronunciation guides of East Asian text. */
export function textCollector(): Required<XmlHandlers> & { take(): string } {
  let gathered = '';
  let [inText, inGuide] = [false, false];
  const enter = (name: string, inside: boolean): void => {
    if (name === 't' || name === 'v') inText = inside;
    else if (name === 'rPh') inGuide = inside;
  };
  return {
    open: (name) => enter(name, true),
    close: (name) => enter(name, false),
    text: (text) => {
      if (inText && !inGuide) gathered += text;
    },
    take: () => {
      const text = gathered;
      gathered = '';
      return text.replace(/_x([\da-f]{4})_/gi, (_escape, hex: string) =>
        String.fromCharCode(parseInt(hex, 16)),
      );
    },
  };
}

export async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const collector = textCollector();
  await archive.read(path, {
    ...collector,
    close: (name) => {
      collector.close(name);
      if (name === 'si') strings.push(collector.take());
    },
  });
  return strings;
}
