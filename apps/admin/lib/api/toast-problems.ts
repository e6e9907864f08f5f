import { notifications } from '@mantine/notifications';
import { inPlainWords, type Problem } from './problems.ts';

export function toastProblems(problems: readonly Problem[]): void {
  const message = problems.map((problem) => inPlainWords(problem.message)).join(' ');
  notifications.show({ message, color: 'red', autoClose: 12_000, withBorder: true });
}
