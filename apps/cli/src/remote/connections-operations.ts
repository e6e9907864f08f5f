import { USER_ERROR } from './api.ts';
import { CONNECTION, REVIEW } from './connections-report.ts';
import { JOB } from './follow-job.ts';
import { graphql } from './graphql.ts';

export const LIST = graphql(
  `
    query Connections {
      connections {
        ...Connection
      }
    }
  `,
  [CONNECTION],
);

export const READ_REVIEW = graphql(
  `
    query PriceReview($id: ID!) {
      connection(id: $id) {
        priceReview(first: 10000) {
          ...Review
        }
      }
    }
  `,
  [REVIEW],
);

export const STOP = graphql(
  `
    mutation StopWriting {
      connectionsStopWriting {
        connections {
          ...Connection
        }
      }
    }
  `,
  [CONNECTION],
);

export const CREATE = graphql(
  `
    mutation ConnectionCreate($input: ConnectionCreateInput!) {
      payload: connectionCreate(input: $input) {
        connection {
          ...Connection
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [CONNECTION, USER_ERROR],
);

export const UPDATE = graphql(
  `
    mutation ConnectionUpdate($input: ConnectionUpdateInput!) {
      payload: connectionUpdate(input: $input) {
        connection {
          ...Connection
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [CONNECTION, USER_ERROR],
);

export const SYNC = graphql(
  `
    mutation ConnectionSync($input: ConnectionSyncInput!) {
      payload: connectionSync(input: $input) {
        job {
          ...Job
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [JOB, USER_ERROR],
);

export const SETTLE = graphql(
  `
    mutation ConnectionEditSettle($input: ConnectionEditSettleInput!) {
      payload: connectionEditSettle(input: $input) {
        connection {
          ...Connection
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [CONNECTION, USER_ERROR],
);

export const DISCONNECT = graphql(
  `
    mutation ConnectionDisconnect($input: ConnectionDisconnectInput!) {
      payload: connectionDisconnect(input: $input) {
        connection {
          ...Connection
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [CONNECTION, USER_ERROR],
);
