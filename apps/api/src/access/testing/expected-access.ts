// Written out rather than read from the schema: a new field or route fails the test until it has its line here.

const ADMINS = ['ADMIN'];
const PLANNERS = ['ADMIN', 'MERCHANDISER'];
const READERS = ['ADMIN', 'MERCHANDISER', 'VIEWER'];
const SELLERS = ['ADMIN', 'CHECKOUT'];
const READERS_AND_SELLERS = [...READERS, 'CHECKOUT'];
const EVERY_ROLE = [...READERS_AND_SELLERS, 'STOREFRONT'];
/** For signed-in people only. */
const NO_KEY: string[] = [];

export const FIELDS: Record<string, string[]> = {
  'query apiKeys': ADMINS,
  'query auditEntries': ADMINS,
  'query demandFromEstimates': READERS,
  'query evaluate': READERS,
  'query fit': READERS,
  'query hold': READERS_AND_SELLERS,
  'query invitations': ADMINS,
  'query job': READERS,
  'query jobs': READERS,
  'query ladder': READERS,
  'query me': READERS,
  'query people': ADMINS,
  'query policyComparison': READERS,
  'query prices': EVERY_ROLE,
  'query product': READERS,
  'query products': READERS,
  'query productsByPace': READERS,
  'query projectedRevenue': READERS,
  'query publications': READERS,
  'query sale': READERS_AND_SELLERS,
  'query recomputeSchedules': READERS,
  'query scenario': READERS,
  'query scenarios': READERS,
  'query shop': READERS,
  'query simulation': READERS,
  'query simulations': READERS,
  'query webhookDeliveries': ADMINS,
  'query webhookEndpoints': ADMINS,

  'mutation apiKeyCreate': ADMINS,
  'mutation apiKeyRevoke': ADMINS,
  'mutation cartCheckout': SELLERS,
  'mutation catalogImport': PLANNERS,
  'mutation demandFit': PLANNERS,
  'mutation holdCheckout': SELLERS,
  'mutation holdCreate': SELLERS,
  'mutation holdRelease': SELLERS,
  'mutation importedSalesDelete': PLANNERS,
  'mutation invitationCreate': ADMINS,
  'mutation invitationRevoke': ADMINS,
  'mutation jobCancel': PLANNERS,
  'mutation ladderBulkPublish': PLANNERS,
  'mutation ladderBulkRecompute': PLANNERS,
  'mutation ladderPublish': PLANNERS,
  'mutation ladderRecompute': PLANNERS,
  'mutation passwordChange': NO_KEY,
  'mutation personRemove': ADMINS,
  'mutation personRoleSet': ADMINS,
  'mutation productUpsert': PLANNERS,
  'mutation publicationApprove': PLANNERS,
  'mutation publicationReject': PLANNERS,
  'mutation recomputeScheduleCreate': PLANNERS,
  'mutation recomputeScheduleDelete': PLANNERS,
  'mutation returnRecord': SELLERS,
  'mutation saleRecord': SELLERS,
  'mutation salesImport': PLANNERS,
  'mutation sampleCatalogCreate': PLANNERS,
  'mutation sampleCatalogRemove': PLANNERS,
  'mutation scenarioArchive': PLANNERS,
  'mutation scenarioBulkCreateFromFits': PLANNERS,
  'mutation scenarioCopy': PLANNERS,
  'mutation scenarioCreate': PLANNERS,
  'mutation scenarioCreateFromFit': PLANNERS,
  'mutation scenarioRestore': PLANNERS,
  'mutation scenarioUpdate': PLANNERS,
  'mutation seasonClose': PLANNERS,
  'mutation simulationRun': PLANNERS,
  'mutation stockAdjust': PLANNERS,
  'mutation webhookDeliveryResend': ADMINS,
  'mutation webhookEndpointCreate': ADMINS,
  'mutation webhookEndpointDelete': ADMINS,
  'mutation webhookEndpointPing': ADMINS,
  'mutation webhookEndpointSecretRotate': ADMINS,
  'mutation webhookEndpointUpdate': ADMINS,

  'subscription priceChanged': EVERY_ROLE,
  'subscription productChanged': READERS,
};

export const ROUTES: Record<string, string[] | 'anyone'> = {
  'get /auth/status': 'anyone',
  'get /exports/catalog.csv': READERS,
  'get /exports/catalog.xlsx': READERS,
  'get /exports/ladders.csv': READERS,
  'get /exports/ladders.xlsx': READERS,
  'get /exports/ladders/:id.csv': READERS,
  'get /exports/ladders/:id.xlsx': READERS,
  'get /exports/prices.csv': READERS,
  'get /exports/prices.xlsx': READERS,
  'get /exports/shopify-prices.csv': READERS,
  'get /exports/simulations/:id.csv': READERS,
  'get /exports/simulations/:id.xlsx': READERS,
  'get /healthz': 'anyone',
  'get /metrics': READERS,
  'get /readyz': 'anyone',
  'post /auth/accept-invitation': 'anyone',
  'post /auth/invitation': 'anyone',
  'post /auth/setup': 'anyone',
  'post /auth/sign-in': 'anyone',
  'post /auth/sign-out': 'anyone',
  'post /uploads': PLANNERS,
};

const STOREFRONT = {
  PageInfo: 'hasNextPage endCursor',
  Price: 'sku amount currency soldOut lowestIn30Days history',
  PriceChange: 'sequence amount currency cause at',
  PriceChangeConnection: 'nodes pageInfo totalCount',
};

const CHECKOUT = {
  ...STOREFRONT,
  Cart: 'id sales total currency',
  CartLine: 'sku quantity unitPrice total currency',
  CartPayload: 'cart userErrors',
  Hold: 'id state lines total currency expiresAt',
  HoldPayload: 'hold userErrors',
  Return: 'id sale quantity refund restocked',
  ReturnPayload: 'return userErrors',
  Sale: 'id sku quantity unitPrice total currency returnedQuantity createdAt',
  SalePayload: 'sale userErrors',
  UserError: 'code field message',
};

/** Every field that these roles can reach. None may be a curve, a cost or a future price. */
export const SHOPPER_FIELDS = { STOREFRONT, CHECKOUT };
