import type { Request } from 'express';
import { refuseUnstorableText } from '../server/errors/text.ts';
import type { Context } from '../server/runtime/context.ts';
import type { Feature, GuardedRoute } from '../server/runtime/feature.ts';
import { Role } from '../server/runtime/roles.ts';
import { ladderSheet, liveLaddersSheet } from './ladder-sheets.ts';
import { catalogSheet, pricesSheet } from './product-sheets.ts';
import { type Format, FORMATS, sendSheet } from './send-sheet.ts';
import type { Sheet } from './sheet.ts';
import { shopifyLeftOutSheet, shopifySheet } from './shopify-sheet.ts';
import { simulationSheet } from './simulation-sheet.ts';
import { tradingStylesSheet, tradingWeeksSheet } from './trading-sheets.ts';

type SheetMaker = (context: Context, request: Request) => Sheet | Promise<Sheet>;

function downloads(name: string, sheetOf: SheetMaker, formats: readonly Format[] = FORMATS): GuardedRoute[] {
  return formats.map((format) => ({
    method: 'get',
    path: `/exports/${name}.${format}`,
    roles: [Role.VIEWER],
    async handle(request, response, context) {
      refuseUnstorableText(request.params);
      await sendSheet(context, response, await sheetOf(context, request), format);
    },
  }));
}

function currencyOf({ query: { currency } }: Request): string | undefined {
  return typeof currency === 'string' ? currency : undefined;
}

export const exportsFeature: Feature = {
  routes: [
    ...downloads('catalog', catalogSheet),
    ...downloads('prices', pricesSheet),
    ...downloads('shopify-prices', (context, request) => shopifySheet(context, currencyOf(request)), ['csv']),
    ...downloads(
      'shopify-left-out',
      (context, request) => shopifyLeftOutSheet(context, currencyOf(request)),
      ['csv'],
    ),
    ...downloads('trading-weeks', tradingWeeksSheet),
    ...downloads('trading-styles', tradingStylesSheet),
    ...downloads('ladders', liveLaddersSheet),
    ...downloads('ladders/:id', (context, { params }) => ladderSheet(context, String(params.id))),
    ...downloads('simulations/:id', (context, { params }) => simulationSheet(context, String(params.id))),
  ],
};
