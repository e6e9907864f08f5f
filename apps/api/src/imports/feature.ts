import type { Feature } from '../server/runtime/feature.ts';
import { stopFileThreads } from './file-threads.ts';
import { ImportResolver } from './import-resolver.ts';
import { catalogImport, salesImport } from './imports.ts';
import { uploadRoute } from './uploads/upload-route.ts';
import { expiredUploadsQueue } from './uploads/uploads.ts';

export const importsFeature: Feature = {
  resolvers: [ImportResolver],
  routes: [uploadRoute],
  queues: [catalogImport.queue, salesImport.queue, expiredUploadsQueue],
  start: (services) => Promise.resolve(() => stopFileThreads(services)),
};
