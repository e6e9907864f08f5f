import type { NextConfig } from 'next';

const config: NextConfig = {
  output: 'export',
  trailingSlash: true,
  agentRules: false,
  devIndicators: false,
  allowedDevOrigins: ['127.0.0.1'],
  // `npm run typecheck` checks the types; checking them here too would slow every first start.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    optimizePackageImports: [
      '@mantine/core',
      '@mantine/hooks',
      '@rungs/pricing-core',
      '@rungs/pricing-core/internal',
    ],
  },
};

export default config;
