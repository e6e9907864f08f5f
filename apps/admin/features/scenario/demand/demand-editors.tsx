import { Group, Input, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { FORMULA_NAMES, type FormulaName, FORMULAS } from '@rungs/pricing-core/internal';
import type { ReactNode } from 'react';
import { NumberField } from '../../../components/forms/number-field.tsx';
import type { DemandDraft, FormProps, SalesPoint } from '../draft/draft.ts';
import { numberOf, roundPrice, tidy } from '../draft/numbers.ts';
import { PairRows } from '../form/pair-rows.tsx';

interface PointsProps extends Pick<FormProps, 'errorAt' | 'currency'> {
  points: readonly SalesPoint[];
  onChange: (points: SalesPoint[]) => void;
}

export function EstimatesEditor({ points, onChange, errorAt, currency }: PointsProps): ReactNode {
  const error = errorAt('estimates') ?? errorAt('market.curve') ?? errorAt('market.arrivalsPerDay');
  return (
    <Stack gap={6}>
      {points.map((point, index) => {
        const change = (changes: Partial<SalesPoint>): void =>
          onChange(points.with(index, { ...point, ...changes }));
        return (
          <Group key={index} gap="xs" wrap="nowrap" align="baseline">
            <Text w={40} flex="none">
              {index === 0 ? 'About' : 'and'}
            </Text>
            <NumberField
              flex={2}
              aria-label={`Units a week, estimate ${index + 1}`}
              value={point.units}
              error={Boolean(errorAt(`estimates.${index}.unitsPerWeek`))}
              onChange={(units) => change({ units })}
            />
            <Text flex="none">a week at</Text>
            <NumberField
              flex={3}
              aria-label={`Price, estimate ${index + 1}`}
              currency={currency}
              value={point.price}
              error={Boolean(errorAt(`estimates.${index}.price`))}
              onChange={(price) => change({ price })}
            />
          </Group>
        );
      })}
      {error && <Input.Error role="alert">{error}</Input.Error>}
    </Stack>
  );
}

/** A new point starts at this multiple of the highest price. */
const NEXT_POINT = 1.15;

export function PointsEditor({ points, onChange, errorAt, currency }: PointsProps): ReactNode {
  const dearest = Math.max(0, ...points.map(({ price }) => numberOf(price) || 0));
  return (
    <>
      <PairRows
        noun="point"
        headers={['Price', 'Units a week']}
        rows={points}
        onChange={onChange}
        error={errorAt('market.curve') ?? errorAt('market.arrivalsPerDay')}
        removable={() => points.length > 2}
        another={() => ({ price: roundPrice(NEXT_POINT * dearest, currency), units: '0' })}
        fields={({ price, units }, change, index) => (
          <>
            <NumberField
              aria-label={`Price of point ${index + 1}`}
              currency={currency}
              value={tidy(price)}
              error={Boolean(errorAt(`market.curve.points.${index}.price`))}
              onChange={(text) => change({ price: text })}
            />
            <NumberField
              aria-label={`Units a week at point ${index + 1}`}
              value={tidy(units)}
              error={Boolean(errorAt(`market.curve.points.${index}.share`))}
              onChange={(text) => change({ units: text })}
            />
          </>
        )}
      />
      <Input.Description>
        Once edited, the curve runs straight between the points and ends at the last.
      </Input.Description>
    </>
  );
}

interface FormulaProps extends Pick<FormProps, 'errorAt' | 'currency'> {
  /** Null for drawn points, which follow no formula. */
  formula: (DemandDraft & { source: 'formula' }) | null;
  onChange: (formula: DemandDraft) => void;
  onFamily: (family: FormulaName) => void;
}

const FAMILIES = FORMULA_NAMES.map((value) => ({ value, label: FORMULAS[value].label }));

export function FormulaEditor({ formula, onChange, onFamily, errorAt, currency }: FormulaProps): ReactNode {
  return (
    <Stack gap="sm">
      <NativeSelect
        label="Shape"
        description={formula ? FORMULAS[formula.family].description : 'Describe demand by a formula.'}
        data={formula ? FAMILIES : [{ value: '', label: 'Choose a shape' }, ...FAMILIES]}
        value={formula?.family ?? ''}
        onChange={(event) => onFamily(event.currentTarget.value as FormulaName)}
      />
      {formula && (
        <SimpleGrid cols={2} spacing="sm">
          {Object.entries(FORMULAS[formula.family].parameters).map(
            ([name, { label, description, money }]) => (
              <NumberField
                key={name}
                label={label}
                description={money ? undefined : description}
                currency={money && currency}
                value={tidy(formula.parameters[name] ?? '')}
                error={errorAt(`market.curve.${formula.family}.${name}`)}
                onChange={(text) =>
                  onChange({ ...formula, parameters: { ...formula.parameters, [name]: text } })
                }
              />
            ),
          )}
          <NumberField
            label="Shoppers a day"
            description="Whether they buy or not."
            value={tidy(formula.arrivalsPerDay)}
            error={errorAt('market.arrivalsPerDay')}
            onChange={(arrivalsPerDay) => onChange({ ...formula, arrivalsPerDay })}
          />
        </SimpleGrid>
      )}
    </Stack>
  );
}
