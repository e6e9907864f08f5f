import { MAX_BYTES, tooManyBytes } from '@rungs/tabular';
import { type Refusal, refusal, ServiceError } from '../../server/errors/refusal.ts';
import type { Services, Transaction } from '../../server/runtime/context.ts';
import type { Queue } from '../../server/runtime/queues.ts';

export interface StoredUpload {
  id: string;
  size: number;
  expiresAt: Date;
}

const HOUR = 3_600_000;
/** Small enough that encoding one for PostgreSQL does not hold up other requests. */
const CHUNK_BYTES = 256 * 1024;

export function uploadTooLarge(): ServiceError {
  return new ServiceError('TOO_LARGE', tooManyBytes().message);
}

/** Keeps the file in PostgreSQL, where every API and worker process can reach it. */
export async function storeUpload(
  { prisma, pool, now }: Services,
  body: AsyncIterable<Buffer>,
): Promise<StoredUpload> {
  const { id, expiresAt } = await prisma.upload.create({
    data: { expiresAt: new Date(now().getTime() + HOUR) },
  });
  let [stored, size] = [0, 0];
  const waiting: Buffer[] = [];
  const flush = async (): Promise<void> => {
    // Plain pg sends bytes as they are, where Prisma would make several text copies of them.
    await pool.query('INSERT INTO "UploadChunk" ("uploadId", position, bytes) VALUES ($1, $2, $3)', [
      id,
      stored,
      Buffer.concat(waiting.splice(0)),
    ]);
    stored = size;
  };
  try {
    for await (const piece of body) {
      size += piece.length;
      if (size > MAX_BYTES) throw uploadTooLarge();
      waiting.push(piece);
      if (size - stored >= CHUNK_BYTES) await flush();
    }
    if (size > stored) await flush();
    await prisma.upload.update({ where: { id }, data: { size } });
    return { id, size, expiresAt };
  } catch (error) {
    await prisma.upload.deleteMany({ where: { id } });
    throw error;
  }
}

function uploadGone(): Refusal {
  const message =
    'No upload has this uploadId. An upload is deleted once imported, or after an hour: send the file again.';
  return refusal('NOT_FOUND', ['input', 'uploadId'], message);
}

export async function loadUpload(
  { prisma, pool, now }: Services,
  id: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const upload = await prisma.upload.findFirst({ where: { id, expiresAt: { gt: now() } } });
  if (upload?.size == null) throw uploadGone();
  const file = new Uint8Array(upload.size);
  for (let position = 0; position < file.length;) {
    const text = `SELECT encode(bytes, 'base64') AS base64 FROM "UploadChunk" WHERE "uploadId" = $1 AND position = $2`;
    const [chunk] = (await pool.query<{ base64: string }>(text, [id, position])).rows;
    if (!chunk) throw uploadGone();
    position += Buffer.from(file.buffer).write(chunk.base64, position, 'base64');
  }
  return file;
}

/** Gives a job time to reach the head of its queue. */
export async function keepUploadForJob(tx: Transaction, { now }: Services, id: string): Promise<void> {
  const { count } = await tx.upload.updateMany({
    where: { id },
    data: { expiresAt: new Date(now().getTime() + 6 * HOUR) },
  });
  if (count === 0) throw uploadGone();
}

export async function deleteUpload(tx: Transaction, id: string): Promise<void> {
  await tx.upload.deleteMany({ where: { id } });
}

export const expiredUploadsQueue: Queue = {
  name: 'expired-uploads',
  cron: '* * * * *',
  async handle({ prisma, now }) {
    await prisma.upload.deleteMany({ where: { expiresAt: { lte: now() } } });
  },
};
