import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { inTransaction } from '../server/database/transaction.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import {
  CollectionChangePayload,
  CollectionDeleteInput,
  CollectionProductsAddInput,
  CollectionProductsRemoveInput,
} from './collection-types.ts';
import { addToCollection, deleteCollection, removeFromCollection } from './collections.ts';

@Resolver()
export class CollectionMutations {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => CollectionChangePayload, {
    description: 'Puts products in a collection. A new name makes it.',
  })
  async collectionProductsAdd(
    @Arg('input', () => CollectionProductsAddInput) input: CollectionProductsAddInput,
    @Ctx() context: Context,
  ): Promise<CollectionChangePayload> {
    return { changed: await inTransaction(context, (tx) => addToCollection(tx, context, input)) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => CollectionChangePayload, { description: 'Takes products out of a collection.' })
  async collectionProductsRemove(
    @Arg('input', () => CollectionProductsRemoveInput) input: CollectionProductsRemoveInput,
    @Ctx() context: Context,
  ): Promise<CollectionChangePayload> {
    return { changed: await inTransaction(context, (tx) => removeFromCollection(tx, context, input)) };
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => CollectionChangePayload, { description: 'Deletes a collection. Its products stay.' })
  async collectionDelete(
    @Arg('input', () => CollectionDeleteInput) input: CollectionDeleteInput,
    @Ctx() context: Context,
  ): Promise<CollectionChangePayload> {
    return { changed: await inTransaction(context, (tx) => deleteCollection(tx, context, input.collection)) };
  }
}
