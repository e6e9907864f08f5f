import { MAX_BYTES } from '@rungs/tabular';
import { refusal } from '../../server/errors/refusal.ts';
import type { GuardedRoute } from '../../server/runtime/feature.ts';
import { Role } from '../../server/runtime/roles.ts';
import { storeUpload, uploadTooLarge } from './uploads.ts';

export const uploadRoute: GuardedRoute = {
  method: 'post',
  path: '/uploads',
  roles: [Role.MERCHANDISER],
  async handle(request, response, context) {
    try {
      if (Number(request.headers['content-length']) > MAX_BYTES) throw uploadTooLarge();
      if (request.is('multipart')) {
        throw refusal(
          'INVALID',
          null,
          "Send the file's bytes as the body (curl --data-binary @FILE), not as a form.",
        );
      }
      response.json(await storeUpload(context, request.iterator({ destroyOnReturn: false })));
    } catch (error) {
      // A sender who hung up has nobody left to tell.
      if (!request.socket.destroyed) throw error;
    } finally {
      // A client that is still sending would see a broken connection instead of the refusal.
      request.resume();
    }
  },
};
