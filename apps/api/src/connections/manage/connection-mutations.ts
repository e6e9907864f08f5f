import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { JobPayload } from '../../jobs/job-types.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { createConnection, updateConnection } from './connect.ts';
import {
  ConnectionCreateInput,
  ConnectionDisconnectInput,
  ConnectionEditSettleInput,
  ConnectionSyncInput,
  ConnectionUpdateInput,
} from './connection-inputs.ts';
import { ConnectionPayload, ConnectionsStopWritingPayload } from './connection-types.ts';
import { disconnect, settleEdit, startSync, stopWriting } from './steer.ts';

@Resolver()
export class ConnectionMutations {
  @Authorized(Role.ADMIN)
  @Mutation(() => ConnectionPayload, {
    description: 'Checks the key, connects the shop, and starts to read it.',
  })
  async connectionCreate(
    @Arg('input', () => ConnectionCreateInput) input: ConnectionCreateInput,
    @Ctx() context: Context,
  ): Promise<ConnectionPayload> {
    return { connection: await createConnection(context, input) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => ConnectionPayload, {
    description: 'Changes a connection or its key, or switches the writing of prices on or off.',
  })
  async connectionUpdate(
    @Arg('input', () => ConnectionUpdateInput) input: ConnectionUpdateInput,
    @Ctx() context: Context,
  ): Promise<ConnectionPayload> {
    return { connection: await updateConnection(context, input) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => JobPayload, {
    description: 'One whole round now: catalogue, orders and stock in, then prices out.',
  })
  async connectionSync(
    @Arg('input', () => ConnectionSyncInput) input: ConnectionSyncInput,
    @Ctx() context: Context,
  ): Promise<JobPayload> {
    return { job: await startSync(context, input.connectionId) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => ConnectionPayload, {
    description: 'Says what to do about a price that somebody changed in the shop.',
  })
  async connectionEditSettle(
    @Arg('input', () => ConnectionEditSettleInput) input: ConnectionEditSettleInput,
    @Ctx() context: Context,
  ): Promise<ConnectionPayload> {
    return { connection: await settleEdit(context, input) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => ConnectionPayload, {
    description: "Puts the shop's own prices back, and then forgets its key. Products and sales stay.",
  })
  async connectionDisconnect(
    @Arg('input', () => ConnectionDisconnectInput) input: ConnectionDisconnectInput,
    @Ctx() context: Context,
  ): Promise<ConnectionPayload> {
    return { connection: await disconnect(context, input) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => ConnectionsStopWritingPayload, {
    description:
      'Stops the writing of prices to every shop. Prices stay as they are, and orders still come in.',
  })
  async connectionsStopWriting(@Ctx() context: Context): Promise<ConnectionsStopWritingPayload> {
    return { connections: await stopWriting(context) };
  }
}
