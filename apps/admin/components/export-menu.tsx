import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export interface Download {
  label: string;
  href: string;
}

/** One file of the server's /exports in both formats. */
export function inBothFormats(label: string, file: string): Download[] {
  return [
    { label: `${label} (Excel)`, href: `/exports/${file}.xlsx` },
    { label: `${label} (CSV)`, href: `/exports/${file}.csv` },
  ];
}

export function ExportMenu({ downloads }: { downloads: readonly Download[] }): ReactNode {
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} aria-hidden />}>
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {downloads.map(({ label, href }) => (
          <Menu.Item key={href} component="a" href={href} download>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
