import type { ReactNode } from 'react';
import { TextLink } from '../../components/link.tsx';
import type { ResultOf } from '../../lib/api/graphql.ts';
import { paths } from '../../lib/paths.ts';
import type { ProductLabels } from '../products/label-fields.tsx';

/** Each leads to the list of products that have it. Tags are left to the dialog, as there may be dozens. */
export function LabelLinks({ product }: { product: ResultOf<typeof ProductLabels> }): ReactNode {
  const labels: [string, string | null][] = [
    ['type', product.type],
    ['vendor', product.vendor],
    ...product.collections.map((name): [string, string] => ['collection', name]),
  ];
  return labels.map(
    ([kind, name]) =>
      name !== null && (
        <span key={`${kind}:${name}`}>
          {' · '}
          <TextLink href={`${paths.products}?${kind}=${encodeURIComponent(name)}`} underline="always">
            {name}
          </TextLink>
        </span>
      ),
  );
}
