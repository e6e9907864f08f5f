import { Menu, Text, UnstyledButton, useMantineColorScheme, VisuallyHidden } from '@mantine/core';
import {
  IconCheck,
  IconDeviceDesktop,
  IconLogout,
  IconMoon,
  IconSelector,
  IconSun,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { callRoute } from '../../lib/api/routes.ts';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { toastProblems } from '../../lib/api/toast-problems.ts';
import { ROLE_NAMES } from '../../lib/words.ts';
import classes from './shell.module.css';

const SCHEMES = [
  { scheme: 'light', label: 'Light', icon: IconSun },
  { scheme: 'dark', label: 'Dark', icon: IconMoon },
  { scheme: 'auto', label: 'Match this device', icon: IconDeviceDesktop },
] as const;

async function signOut(): Promise<void> {
  const { problems } = await callRoute('/auth/sign-out', {});
  if (problems) toastProblems(problems);
  else location.assign(paths.signIn);
}

export function AccountMenu(): ReactNode {
  const { me } = useSession();
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  return (
    <Menu position="top-start" width={200}>
      <Menu.Target>
        <UnstyledButton className={classes.account}>
          <VisuallyHidden>Account:</VisuallyHidden>
          <div>
            <Text fw={600} truncate>
              {me.name}
            </Text>
            <Text size="xs" c="dimmed">
              {ROLE_NAMES[me.role]}
            </Text>
          </div>
          <IconSelector size={16} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        {SCHEMES.map(({ scheme, label, icon: Icon }) => (
          <Menu.Item
            key={scheme}
            leftSection={<Icon size={16} aria-hidden />}
            rightSection={scheme === colorScheme && <IconCheck size={14} aria-label="chosen" />}
            onClick={() => setColorScheme(scheme)}
          >
            {label}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item leftSection={<IconLogout size={16} aria-hidden />} onClick={() => void signOut()}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
