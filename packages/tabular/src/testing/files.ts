import { strToU8, zipSync } from 'fflate';
import { cellText } from '../cell.ts';
import { openTable } from '../table/open-table.ts';

const KNOWN = ['sku', 'title', 'price', 'date'];

export function open(file, options = {}) {
  return openTable(Buffer.from(file), { isKnownHeader: (key) => KNOWN.includes(key), ...options });
}

export async function rowsOf(file, options = {}) {
  return Array.fromAsync((await open(file, options)).rows());
}

export async function textsOf(file, options = {}) {
  return (await rowsOf(file, options)).map(({ cells }) => cells.map(cellText));
}

/** A workbook from the XML of its sheets' rows, for the forms that the writer never produces. */
export function workbook(sheets, { properties = '', parts = {}, hidden = [] } = {}) {
  const names = Object.keys(sheets);
  const list = names.map(
    (name, at) =>
      `<sheet name="${name}" r:id="r${at}" state="${hidden.includes(name) ? 'hidden' : 'visible'}"/>`,
  );
  const links = names.map((_, at) => `<Relationship Id="r${at}" Target="/xl/s${at}.xml"/>`);
  const files = {
    'xl/workbook.xml': `<workbook>${properties}<sheets>${list.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [`xl/s${at}.xml`, `<x:sheetData>${sheets[name]}</x:sheetData>`]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
  });
}

export function textRow(...texts) {
  return `<row>${texts.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`;
}
