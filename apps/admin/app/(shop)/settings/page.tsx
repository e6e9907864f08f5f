export { SettingsScreen as default } from '../../../features/settings/settings-screen.tsx';

export const metadata = { title: 'Settings' };
