import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { inPlainWords } from '../../lib/api/messages.ts';
import classes from './import.module.css';
import { type Answer, type ImportFile, withOption } from './operations.ts';
import type { Import } from './use-import.ts';
import { choiceName, fieldName } from './words.ts';

export function Questions({
  questions,
  flow,
}: {
  questions: NonNullable<Answer['questions']>;
  flow: Import;
}): ReactNode {
  return questions.map((question) => (
    <Notice
      key={question.option.join() + question.message}
      tone="warn"
      title={question.title ?? 'Which is right?'}
      actions={question.answers?.map(({ option, value, label, examples }) => (
        <Button
          key={option.join() + value}
          size="xs"
          variant="default"
          classNames={{ root: classes.answer, label: classes.answerLabel }}
          disabled={flow.busy}
          onClick={() => flow.check(withOption(flow.options, option, option[1] === 'sku' ? [value] : value))}
        >
          {label}
          {examples.length > 0 && (
            <Text span size="xs" c="dimmed">
              {examples.join(' · ')}
            </Text>
          )}
        </Button>
      ))}
    >
      {inPlainWords(question)}
    </Notice>
  ));
}

/** Says what was not asked, because a file with these headings was imported before. */
export function SavedAnswers({ file, flow }: { file: ImportFile | null; flow: Import }): ReactNode {
  if (!file?.savedAnswers?.length) return null;
  const answers = file.savedAnswers.map(
    ({ option: [name = '', field], value }) =>
      `${fieldName(field ?? name)}: ${choiceName(name, value) || 'not in the file'}.`,
  );
  const askAgain = (
    <Button
      size="xs"
      variant="default"
      disabled={flow.busy}
      onClick={() => flow.check({ ...flow.options, savedAnswers: 'FORGET' })}
    >
      Ask me again
    </Button>
  );
  return (
    <Notice title="Read like the last file with these columns" actions={askAgain}>
      {answers.join(' ')}
    </Notice>
  );
}
