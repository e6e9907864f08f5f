import { posix } from 'node:path';
import type { Sheet } from '../cell.ts';
import { FileError } from '../errors.ts';
import { openArchive } from './archive.ts';
import { readNumberFormats } from './number-formats.ts';
import { readSharedStrings } from './strings.ts';
import { worksheet } from './worksheet.ts';

const WORKBOOK = 'xl/workbook.xml';

/**
 * The visible sheets of an xlsx workbook. The kept xlsx readers build whole sheets in memory or unzip without a limit,
 * so this one streams the few parts that hold values through a zip library and an XML library.
 */
export async function openWorkbook(bytes: Buffer): Promise<Sheet[]> {
  const archive = await openArchive(bytes);
  if (!archive.has(WORKBOOK)) {
    throw new FileError(
      'INVALID',
      'The file is a zip archive but no .xlsx workbook. Unzip it, or save it as .xlsx.',
    );
  }

  // Each part is found both by its id and by the last word of its type.
  const paths = new Map<string, string>();
  await archive.read('xl/_rels/workbook.xml.rels', {
    open: (_name, { Id = '', Type = '', Target }) => {
      if (Target === undefined) return;
      const path = posix.resolve('/xl', Target).slice(1);
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });

  const namesByPath = new Map<string, string>();
  let from1904 = false;
  await archive.read(WORKBOOK, {
    open: (name, attributes) => {
      if (name === 'workbookPr') from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (name !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const path = paths.get(id ?? '');
      if (path !== undefined) namesByPath.set(path, attributes.name ?? '');
    },
  });

  const strings = await readSharedStrings(archive, paths.get('sharedStrings') ?? 'xl/sharedStrings.xml');
  const formats = await readNumberFormats(archive, paths.get('styles') ?? 'xl/styles.xml');
  return [...namesByPath].map(([path, name]) =>
    worksheet(name, path, { archive, strings, formats, from1904 }),
  );
}
