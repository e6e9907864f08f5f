/** The address of each screen. */
export const paths = {
  overview: '/',
  styleTrading: (code: string): string => `/?style=${encodeURIComponent(code)}`,
  plans: '/plans/',
  review: (id: string): string => `/review/?id=${encodeURIComponent(id)}`,
  products: '/products/',
  product: (sku: string): string => `/product/?sku=${encodeURIComponent(sku)}`,
  scenario: (id: string): string => `/scenario/?id=${encodeURIComponent(id)}`,
  newScenario: (sku: string): string => `/scenario/?sku=${encodeURIComponent(sku)}`,
  live: (sku: string): string => `/live/?sku=${encodeURIComponent(sku)}`,
  import: '/import/',
  connections: '/connections/',
  settings: '/settings/',
  jobs: '/settings/?view=jobs',
  explorer: '/graphiql/',
  signIn: '/sign-in/',
};
