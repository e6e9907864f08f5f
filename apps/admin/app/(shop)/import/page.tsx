export { ImportScreen as default } from '../../../features/import/import-screen.tsx';

export const metadata = { title: 'Import' };
