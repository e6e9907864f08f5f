import {
  CURVE_FAMILIES,
  type CurveFamily as FamilyName,
  describeFamily,
  FIT_WARNINGS,
} from '@rungs/pricing-core';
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
