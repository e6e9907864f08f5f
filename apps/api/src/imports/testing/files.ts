import { finishedJob } from '../../testing/fixtures.ts';

export const RESULT = `
  report { stored created updated skipped unchanged errorRows productsCreated skips { reason rows }
    problems { severity row column message } preview { row sku outcome values { field before after } } }
  file { source headers rows notes mapping { field columns } } questions { option column choices }`;

export async function upload(client, body): Promise<string> {
  const response = await client.fetch('/uploads', { method: 'POST', body });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()).id;
}

/** Uploads and imports a file. A job is followed to its end, and returned with its result. */
export async function importFile(client, mutation: 'catalogImport' | 'salesImport', body, options = {}) {
  const input = { uploadId: await upload(client, body), ...options };
  const payload = await client.attempt(mutation, input, `${RESULT} job { id }`);
  if (!payload.job) return payload;
  const job = await finishedJob(
    client,
    payload.job.id,
    `importResult { ${RESULT} userErrors { code field message } }`,
  );
  return { ...job.importResult, job };
}

export const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

/** Each problem as [row, column, message], for short assertions. */
export const problemsOf = ({ report }) =>
  report.problems.map(({ row, column, message }) => [row, column, message]);
