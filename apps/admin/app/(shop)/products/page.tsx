export { ProductsScreen as default } from '../../../features/products/products-screen.tsx';

export const metadata = { title: 'Products' };
