export { ExplorerScreen as default } from '../../../features/explorer/explorer-screen.tsx';

export const metadata = { title: 'API explorer' };
