import {
  IconChartBar,
  IconCode,
  IconFileImport,
  IconListCheck,
  IconPlugConnected,
  IconSettings,
  IconTag,
} from '@tabler/icons-react';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { AccountMenu } from './account-menu.tsx';
import classes from './shell.module.css';

const PLACES = [
  { label: 'Trading report', href: paths.overview, icon: IconChartBar, covers: /^\/$/ },
  { label: 'Plans', href: paths.plans, icon: IconListCheck, covers: /^\/(plans|review)/ },
  { label: 'Products', href: paths.products, icon: IconTag, covers: /^\/(product|scenario|live)/ },
  { label: 'Import', href: paths.import, icon: IconFileImport, covers: /^\/import/, forPlanners: true },
  {
    label: 'Connections',
    href: paths.connections,
    icon: IconPlugConnected,
    covers: /^\/connections/,
    forAdmins: true,
  },
  { label: 'Settings', href: paths.settings, icon: IconSettings, covers: /^\/settings/ },
  { label: 'API explorer', href: paths.explorer, icon: IconCode, covers: /^\/graphiql/ },
];

export function Navigation({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const pathname = usePathname();
  const { canPlan, canAdminister } = useSession();
  return (
    <nav className={classes.navigation} aria-label="Main">
      {PLACES.filter(
        ({ forPlanners, forAdmins }) => (canPlan || !forPlanners) && (canAdminister || !forAdmins),
      ).map(({ label, href, icon: Icon, covers }) => (
        <Link
          key={href}
          href={href}
          className={classes.place}
          aria-current={covers.test(pathname) ? 'page' : undefined}
          onClick={onNavigate}
        >
          <Icon size={17} stroke={1.8} aria-hidden />
          {label}
        </Link>
      ))}
      <AccountMenu />
    </nav>
  );
}
