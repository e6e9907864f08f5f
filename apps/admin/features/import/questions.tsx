import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { inPlainWords } from '../../lib/api/messages.ts';
import { type Answer, withOption } from './operations.ts';
import type { Import } from './use-import.ts';
import { choiceName, fieldName } from './words.ts';

export function Questions({
  questions,
  flow,
}: {
  questions: NonNullable<Answer['questions']>;
  flow: Import;
}): ReactNode {
  return questions.map(({ option, choices, message, parameters }) => (
    <Notice
      key={option.join() + message}
      tone="warn"
      title={`${fieldName(option.at(-1) ?? '')}: which is right?`}
      actions={choices.map((choice) => (
        <Button
          key={choice}
          size="xs"
          variant="default"
          disabled={flow.busy}
          onClick={() =>
            flow.check(withOption(flow.options, option, option[1] === 'sku' ? [choice] : choice))
          }
        >
          {choiceName(option[0] ?? '', choice)}
        </Button>
      ))}
    >
      {inPlainWords({ message, parameters })}
    </Notice>
  ));
}
