import { notifications } from '@mantine/notifications';
import { inPlainWords, type Problem } from './api/problems.ts';

export function toast(message: string): void {
  notifications.show({ message, color: 'green', role: 'status', withBorder: true });
}

export function toastProblems(problems: readonly Problem[]): void {
  const message = problems.map((problem) => inPlainWords(problem.message)).join(' ');
  notifications.show({ message, color: 'red', autoClose: 12_000, withBorder: true });
}
