export { OverviewScreen as default } from '../../features/overview/overview-screen.tsx';

export const metadata = { title: 'Trading report' };
