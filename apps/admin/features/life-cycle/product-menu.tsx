import { Button, Menu } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { SkuDialog } from './sku-dialog.tsx';
import { type ProductStatus, StatusDialog } from './status-dialog.tsx';

interface ProductMenuProps {
  product: { sku: string; title: string; status: ProductStatus };
  inStyle: boolean;
}

export function ProductMenu({ product: { sku, title, status }, inStyle }: ProductMenuProps): ReactNode {
  const [dialog, setDialog] = useState<ProductStatus | 'sku' | null>(null);
  const close = (): void => setDialog(null);
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="default">More</Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setDialog('sku')}>Change the SKU</Menu.Item>
          {status !== 'ON_SALE' && <Menu.Item onClick={() => setDialog('ON_SALE')}>Put on sale</Menu.Item>}
          {status === 'ON_SALE' && <Menu.Item onClick={() => setDialog('OFF_SALE')}>Take off sale</Menu.Item>}
          {status !== 'ARCHIVED' && <Menu.Item onClick={() => setDialog('ARCHIVED')}>Archive</Menu.Item>}
        </Menu.Dropdown>
      </Menu>
      {dialog === 'sku' && <SkuDialog sku={sku} onClose={close} />}
      {dialog !== 'sku' && dialog !== null && (
        <StatusDialog
          selection={{ skus: [sku] }}
          about={title}
          status={dialog}
          wholeStyles={inStyle && 'ask'}
          onClose={close}
        />
      )}
    </>
  );
}
