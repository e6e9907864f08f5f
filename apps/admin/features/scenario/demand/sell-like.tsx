import { Button, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { ProblemAlert } from '../../../components/feedback/notice.tsx';
import type { Fit } from '../../fit/fit.ts';
import { LIKE_COLLECTION, NewStylesField, newStylesInput } from '../../fit/new-styles-field.tsx';
import { type FitSubject, useFitting } from '../../fit/use-fitting.ts';

interface SellLikeProps {
  product: FitSubject;
  days: number;
  onFitted: (fit: Fit | null) => void;
}

/** A curve for a product without sales of its own. */
export function SellLike({ product, days, onFitted }: SellLikeProps): ReactNode {
  const [choice, setChoice] = useState(LIKE_COLLECTION);
  const { fit, pending, problems } = useFitting(product);
  const input = newStylesInput(choice);
  return (
    <Stack gap="xs">
      <NewStylesField label="Without sales of its own, it will sell" value={choice} onChange={setChoice} />
      <ProblemAlert tone="warn" problems={problems} />
      <Button
        size="xs"
        variant="default"
        w="fit-content"
        disabled={!input || !(days > 0)}
        loading={pending}
        onClick={() => void fit({ ...input, borrow: 'SHOP', days }).then(onFitted)}
      >
        Forecast it that way
      </Button>
    </Stack>
  );
}
