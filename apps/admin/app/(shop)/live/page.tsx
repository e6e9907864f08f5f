export { LiveScreen as default } from '../../../features/live/live-screen.tsx';

export const metadata = { title: 'Live season' };
