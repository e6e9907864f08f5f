export { ScenarioScreen as default } from '../../../features/scenario/scenario-screen.tsx';

export const metadata = { title: 'Scenario' };
