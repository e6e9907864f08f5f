import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { UserErrorFields } from '../../lib/api/use-action.ts';

export const ConnectionsQuery = graphql(`
  query Connections {
    connections {
      id
      name
      platform
      address
      currency
      taxIncluded
      writePrices
      pollSeconds
      writeSeconds
      sweepSeconds
      health
      lagSeconds
      lastError
      lastErrorAt
      warnings
      productCount
      webhookPath
      edits {
        sku
        title
        shopPrice
        rungsPrice
        kept
      }
      salesAtOtherPrices {
        units
        difference
        latest {
          sku
          title
          at
          quantity
          shopPrice
          rungsPrice
        }
      }
    }
  }
`);
export type Connection = ResultOf<typeof ConnectionsQuery>['connections'][number];

export const ReviewQuery = graphql(`
  query PriceReview($id: ID!) {
    connection(id: $id) {
      priceReview(first: 500) {
        rises
        cuts
        changes {
          sku
          title
          shopPrice
          rungsPrice
        }
      }
    }
  }
`);

export const Create = graphql(
  `
    mutation ConnectionCreate($input: ConnectionCreateInput!) {
      connectionCreate(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export const Update = graphql(
  `
    mutation ConnectionUpdate($input: ConnectionUpdateInput!) {
      connectionUpdate(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export const Sync = graphql(
  `
    mutation ConnectionSync($input: ConnectionSyncInput!) {
      connectionSync(input: $input) {
        job {
          id
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export const SettleEdit = graphql(
  `
    mutation ConnectionEditSettle($input: ConnectionEditSettleInput!) {
      connectionEditSettle(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export const Disconnect = graphql(
  `
    mutation ConnectionDisconnect($input: ConnectionDisconnectInput!) {
      connectionDisconnect(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export const StopWriting = graphql(
  `
    mutation ConnectionsStopWriting {
      connectionsStopWriting {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
