import { Button } from '@mantine/core';
import { IconSearch, IconTag } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { Link } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { setUrlParams } from '../../lib/url-state.ts';
import { LABELS } from './list/list-state.ts';
import { AddSamplesButton } from './sample-catalog.tsx';

export function EmptyCatalog(): ReactNode {
  const { canPlan } = useSession();
  const actions = (
    <>
      <Button component={Link} href={paths.import}>
        Import a spreadsheet
      </Button>
      <AddSamplesButton />
    </>
  );
  return (
    <Empty icon={IconTag} title="No products yet" actions={canPlan && actions}>
      {canPlan
        ? 'Bring in your catalogue from a spreadsheet or a shop export, or look around with a few invented products first.'
        : 'They will appear here once a merchandiser adds them.'}
    </Empty>
  );
}

export function NoMatches(): ReactNode {
  const noLabels = Object.fromEntries(Object.keys(LABELS).map((name) => [name, null]));
  const clear = (
    <Button
      variant="default"
      onClick={() => setUrlParams({ ...noLabels, search: null, filter: null, after: null })}
    >
      Show all products
    </Button>
  );
  return (
    <Empty icon={IconSearch} title="No products match" actions={clear}>
      Try other words, or another filter.
    </Empty>
  );
}
