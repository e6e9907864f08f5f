export { SetupScreen as default } from '../../features/access/setup-screen.tsx';

export const metadata = { title: 'Set up' };
