import {
  CURVE_FAMILIES,
  type CurveFamily as FamilyName,
  describeFamily,
  FIT_WARNINGS,
} from '@rungs/pricing-core/internal';
import { describedEnum } from '../server/graphql/described-enum.ts';

export const CurveFamily = describedEnum(
  'CurveFamily',
  'A kind of demand curve that can be fitted.',
  Object.fromEntries(CURVE_FAMILIES.map((family) => [family, describeFamily(family)])) as Record<
    FamilyName,
    string
  >,
);

export const FitWarningCode = describedEnum('FitWarningCode', 'What is weak in a fit.', FIT_WARNINGS);

export const CurveSource = describedEnum('CurveSource', 'What a demand curve rests on.', {
  OWN_SALES: 'The sales of the product, or of all sizes of its style.',
  SALES_AND_GROUP:
    'Its own sales, with an elasticity shrunk towards that of its collection, its type or the shop.',
  LIKE_GROUP: 'It is taken to sell like a typical style of such a group, at its own list price.',
  LIKE_ANOTHER: 'It is taken to sell like one other style or product, at its own list price.',
  SELL_THROUGH: 'It is taken to sell a given share of its stock at its list price.',
  ESTIMATES: 'Two estimates of weekly sales.',
});

export const Borrowing = describedEnum(
  'Borrowing',
  'Whose sales may fill in for a thin history, or for none.',
  {
    NONE: 'Only its own count.',
    COLLECTION: 'Those of its collections, or else of products of its type.',
    SHOP: 'The same, or else those of the whole shop, or else a usual elasticity.',
  },
);
