import { notifications } from '@mantine/notifications';
import { inPlainWords } from './messages.ts';
import type { Problem } from './problems.ts';

export function toastProblems(problems: readonly Problem[]): void {
  const message = problems.map((problem) => inPlainWords(problem)).join(' ');
  notifications.show({ message, color: 'red', autoClose: 12_000, withBorder: true });
}
