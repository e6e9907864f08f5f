import { NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { NumberField } from '../../../components/forms/number-field.tsx';
import type { Fit } from '../../fit/fit.ts';
import { sameDoubt, SURENESS } from '../draft/doubt.ts';
import type { FormProps } from '../draft/draft.ts';
import { realSeasonDraft } from '../draft/real-season.ts';

const OWN = 'own';

interface DoubtFieldProps extends Pick<FormProps, 'draft' | 'edit' | 'errorAt'> {
  fit: Fit | null;
  /** Also show the two figures behind the words. */
  figures: boolean;
}

export function DoubtField({
  draft: { uncertainty },
  edit,
  errorAt,
  fit,
  figures,
}: DoubtFieldProps): ReactNode {
  const measured = fit?.market && {
    label: 'As sure as the forecast itself',
    doubt: realSeasonDraft(fit.market).uncertainty,
  };
  const choices = Object.entries({ ...(measured && { measured }), ...SURENESS });
  const chosen = choices.find(([, { doubt }]) => sameDoubt(doubt, uncertainty))?.[0];
  const figure = (part: keyof typeof uncertainty, label: string): ReactNode => (
    <NumberField
      label={label}
      unit="%"
      placeholder="0"
      value={uncertainty[part]}
      error={errorAt(`market.uncertainty.${part}`)}
      onChange={(text) => edit({ uncertainty: { ...uncertainty, [part]: text } })}
    />
  );
  return (
    <>
      <NativeSelect
        label="How sure are you?"
        description="The less sure, the lower a ladder opens: it can climb later, but never fall."
        data={[
          ...choices.map(([value, { label }]) => ({ value, label })),
          ...(chosen ? [] : [{ value: OWN, label: 'By the figures below' }]),
        ]}
        value={chosen ?? OWN}
        onChange={({ currentTarget }) =>
          edit({
            uncertainty: choices.find(([value]) => value === currentTarget.value)?.[1].doubt ?? uncertainty,
          })
        }
      />
      {(figures || !chosen) && (
        <SimpleGrid cols={2} spacing="sm">
          {figure('traffic', 'Traffic may be off by')}
          {figure('willingnessToPay', 'What shoppers would pay, by')}
        </SimpleGrid>
      )}
    </>
  );
}
