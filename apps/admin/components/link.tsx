import { Anchor, type AnchorProps } from '@mantine/core';
import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** For `component={Link}`. It does not prefetch, so a screen's script loads only when the screen is opened. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}

/** Inside a sentence, give it `underline="always"`. */
export function TextLink(props: AnchorProps & { href: string; children: ReactNode }): ReactNode {
  return <Anchor component={Link} {...props} />;
}
