import { notifications } from '@mantine/notifications';

export function toast(message: string): void {
  notifications.show({ message, color: 'green', role: 'status', withBorder: true });
}
