import { Button } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { Link } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';

/** The page for an address whose SKU or id matches nothing. */
export function Missing({ what }: { what: 'Product' | 'Scenario' }): ReactNode {
  const toProducts = (
    <Button component={Link} href={paths.products} variant="default">
      Go to products
    </Button>
  );
  return (
    <Page title={`${what} not found`}>
      <Section>
        <Empty icon={IconSearch} title={`No ${what.toLowerCase()} has this address`} actions={toProducts}>
          The link may be incomplete, or it may have been removed.
        </Empty>
      </Section>
    </Page>
  );
}
