import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { ParameterFields } from '../../lib/api/messages.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { UserErrorFields } from '../../lib/api/use-action.ts';

export const ReviewStanding = graphql(`
  fragment ReviewStanding on Review {
    id
    name
    createdBy
    createdAt
    job {
      id
      state
    }
    counts {
      state
      rows
      included
    }
    totals {
      currency
      rows
      expectedRevenue
      expectedMargin
      withoutCost
      rises
      cuts
      largestRise
      largestCut
      warned
      gainOverList {
        estimate
        low
        high
      }
    }
  }
`);

export const ReviewQuery = graphql(
  `
    query Review($id: ID!, $sort: ReviewSort!, $descending: Boolean!, $skipped: Boolean!, $after: String) {
      review(id: $id) {
        ...ReviewStanding
        leftOut: rows(first: 0, skipped: true) {
          totalCount
        }
        rows(first: 100, sort: $sort, descending: $descending, skipped: $skipped, after: $after) {
          totalCount
          pageInfo {
            ...PageEnd
          }
          nodes {
            id
            title
            currency
            state
            included
            reason
            stock
            listPrice
            priceBefore
            openingPrice
            highestLikelyPrice
            change
            expectedRevenue
            expectedMargin
            gainOverList {
              estimate
              low
              high
            }
            warnings {
              message
              parameters {
                ...ParameterFields
              }
            }
            product {
              sku
              style {
                code
              }
            }
            ladder {
              id
              startsAt
              scenario {
                id
                latestLadder {
                  id
                }
              }
            }
          }
        }
      }
    }
  `,
  [ReviewStanding, PageEnd, ParameterFields],
);

export type Standing = ResultOf<typeof ReviewStanding>;
export type Review = NonNullable<ResultOf<typeof ReviewQuery>['review']>;
export type Row = Review['rows']['nodes'][number];

const Started = graphql(
  `
    fragment Started on ReviewPayload {
      review {
        id
      }
      userErrors {
        ...UserErrorFields
      }
    }
  `,
  [UserErrorFields],
);

export const IncludeReview = graphql(
  `
    mutation IncludeReview($input: ReviewIncludeInput!) {
      reviewInclude(input: $input) {
        ...Started
      }
    }
  `,
  [Started],
);

export const RefreshReview = graphql(
  `
    mutation RefreshReview($input: ReviewRefreshInput!) {
      reviewRefresh(input: $input) {
        ...Started
      }
    }
  `,
  [Started],
);

export const PublishReview = graphql(
  `
    mutation PublishReview($input: ReviewPublishInput!) {
      reviewPublish(input: $input) {
        ...Started
      }
    }
  `,
  [Started],
);

export const ApproveReview = graphql(
  `
    mutation ApproveReview($input: ReviewApproveInput!) {
      reviewApprove(input: $input) {
        ...Started
      }
    }
  `,
  [Started],
);

export const RollBackReview = graphql(
  `
    mutation RollBackReview($input: ReviewRollBackInput!) {
      reviewRollBack(input: $input) {
        ...Started
      }
    }
  `,
  [Started],
);

export const CloseReview = graphql(
  `
    mutation CloseReview($input: ReviewCloseInput!) {
      reviewClose(input: $input) {
        ...Started
      }
    }
  `,
  [Started],
);
