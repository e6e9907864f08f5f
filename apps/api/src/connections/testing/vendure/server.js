// A Vendure on loopback, with its data in memory. It runs from the folder that start.ts installs it in.
import { hash } from 'node:crypto';
import {
  bootstrap,
  DefaultLogger,
  dummyPaymentHandler,
  JobQueueService,
  LogLevel,
  Populator,
  RandomBytesApiKeyStrategy,
} from '@vendure/core';

const digest = async (key) => hash('sha256', key);
const quickHashing = { hash: digest, check: async (key, hashed) => (await digest(key)) === hashed };

const app = await bootstrap({
  apiOptions: { hostname: '127.0.0.1', port: Number(process.env.PORT) },
  authOptions: {
    tokenMethod: ['bearer', 'api-key'],
    ...(process.env.QUICK_KEYS && {
      adminApiKeyStrategy: new RandomBytesApiKeyStrategy({ hashingStrategy: quickHashing }),
    }),
    superadminCredentials: { identifier: 'superadmin', password: process.env.SUPERADMIN_PASSWORD },
  },
  dbConnectionOptions: { type: 'sqljs', synchronize: true },
  paymentOptions: { paymentMethodHandlers: [dummyPaymentHandler] },
  logger: new DefaultLogger({ level: LogLevel.Error }),
});

await app.get(Populator).populateInitialData({
  defaultLanguage: 'en',
  defaultZone: 'Europe',
  countries: [{ code: 'GB', name: 'United Kingdom', zone: 'Europe' }],
  taxRates: [{ name: 'Standard', percentage: 20 }],
  shippingMethods: [{ name: 'Post', price: 0 }],
  paymentMethods: [
    {
      name: 'Card',
      handler: { code: dummyPaymentHandler.code, arguments: [{ name: 'automaticSettle', value: 'true' }] },
    },
  ],
  collections: [],
});

await app.get(JobQueueService).start();
process.once('disconnect', () => process.exit(0));
process.send('ready');
