import { Burger, Drawer } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Logo } from './logo.tsx';
import { Navigation } from './navigation.tsx';
import classes from './shell.module.css';

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const [menuOpen, menu] = useDisclosure();
  return (
    <div className={classes.shell}>
      <header className={classes.sidebar}>
        <a href="#content" className={classes.skip}>
          Skip to content
        </a>
        <div className={classes.brand}>
          <Logo />
          <Burger
            hiddenFrom="md"
            size="sm"
            opened={menuOpen}
            onClick={menu.open}
            aria-label="Open the menu"
          />
        </div>
        <Navigation />
      </header>
      <Drawer opened={menuOpen} onClose={menu.close} title="Menu" size={280} position="right">
        <Navigation onNavigate={menu.close} />
      </Drawer>
      <main id="content" tabIndex={-1} className={classes.content}>
        {children}
      </main>
    </div>
  );
}
